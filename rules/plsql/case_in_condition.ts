import { converts, defineRule, rejected } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { BARE_CASE_IN_CONDITION } from "../../src/target/capabilities/plsql.js";
import { bracket } from "./lib/rewrite.js";

export default defineRule({
  id: "case_in_condition",
  origin: "gaussdb",
  title: "A CASE expression in the condition of IF or CASE",
  description: `GaussDB reads the condition of an IF or a CASE statement up to the first THEN or WHEN outside brackets, so
    a CASE expression there cuts it short. The conversion puts the expression in brackets.`,
  advice: "Put the CASE expression in brackets.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "adds brackets", "The condition means the same."),
  },
  silentWith: [BARE_CASE_IN_CONDITION],
  examples: [
    {
      oracle: "BEGIN\n  IF CASE WHEN 2 > 1 THEN 1 END = 1 THEN NULL; END IF;\nEND;\n/",
      gaussdb: "BEGIN\n  IF (CASE WHEN 2 > 1 THEN 1 END) = 1 THEN NULL; END IF;\nEND;\n/",
    },
  ],
  visit: {
    CaseExpression(expression, context) {
      if (!standsBareInCondition(expression)) return;
      context.report({
        at: expression.firstToken,
        problem: "This CASE expression stands in a condition, where GaussDB needs brackets around it.",
        convert: () => bracket(expression),
      });
    },
  },
});

const WITHOUT_BRACKETS = ["Binary", "Unary", "In", "Between", "Like", "Is"];

function standsBareInCondition(expression: Node): boolean {
  let owner = expression.parent;
  while (owner && WITHOUT_BRACKETS.includes(owner.kind)) owner = owner.parent;
  return owner?.kind === "Branch" || owner?.kind === "CaseStatement";
}
