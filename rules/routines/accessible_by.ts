import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { ACCESSIBLE_BY } from "../../src/target/capabilities/routines.js";

export default defineRule({
  id: "accessible_by",
  origin: "gaussdb",
  title: "ACCESSIBLE BY",
  description: "GaussDB cannot limit a routine, package or type to a list of callers.",
  advice: "Remove the clause, and grant EXECUTE only to those who need it.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the clause out", "Anyone with EXECUTE on it can call it."),
  },
  silentWith: [ACCESSIBLE_BY],
  examples: [
    {
      oracle: "CREATE PROCEDURE tidy ACCESSIBLE BY (nightly) IS BEGIN NULL; END;\n/",
      gaussdb: "CREATE PROCEDURE tidy /* gaussdb-lint accessible_by: ACCESSIBLE BY (nightly) */ IS BEGIN NULL; END;\n/",
      parameters: { accessible_by: "comment" },
    },
  ],
  visit: {
    AccessibleBy(clause, context) {
      const owner = clause.ancestor("Subprogram", "CreatePackage", "CreateType");
      context.report({
        at: clause,
        problem: `${owner?.parts.name.text ?? "This unit"} lists who may call it, which GaussDB has no clause for.`,
        convert: () => [commentOut(context, clause)],
      });
    },
  },
});
