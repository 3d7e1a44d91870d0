import { defineRule, rejected } from "../../src/rule/index.js";

export default defineRule({
  id: "conditional_unit",
  origin: "gaussdb",
  title: "IF NOT EXISTS on a routine",
  description: "GaussDB cannot create a procedure or function only when it is missing.",
  advice: "Write CREATE OR REPLACE, if replacing an existing one does no harm.",
  default: "ignore",
  values: { ignore: rejected() },
  examples: [{ oracle: "CREATE PROCEDURE IF NOT EXISTS tidy IS BEGIN NULL; END;\n/" }],
  visit: {
    ExistenceCondition(condition, context) {
      const { parent } = condition;
      if (parent?.kind !== "Subprogram" && parent?.kind !== "CreateRoutine" && parent?.kind !== "CreateTrigger") return;
      context.report({ at: condition, problem: `${parent.parts.name.text} is created only if it is missing.` });
    },
  },
});
