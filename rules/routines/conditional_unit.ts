import { defineRule, rejected } from "../../src/rule/index.js";

export default defineRule({
  id: "conditional_unit",
  origin: "gaussdb",
  title: "IF NOT EXISTS on a program unit",
  description: "GaussDB cannot create a routine, package, type or trigger only when it is missing.",
  advice: "Write CREATE OR REPLACE, if replacing an existing one does no harm.",
  default: "ignore",
  values: { ignore: rejected() },
  examples: [{ oracle: "CREATE PROCEDURE IF NOT EXISTS tidy IS BEGIN NULL; END;\n/" }],
  visit: {
    ExistenceCondition(condition, context) {
      const unit = condition.ancestor(
        "Subprogram",
        "CreatePackage",
        "CreatePackageBody",
        "CreateType",
        "CreateTrigger",
      );
      if (unit)
        context.report({
          at: condition,
          problem: `${unit.parts.name.text} is created with IF NOT EXISTS, which GaussDB does not take here.`,
        });
    },
  },
});
