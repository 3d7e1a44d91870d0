import { commentOut, converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { isForeignCode, leadingKeywords } from "./lib/statement-kinds.js";

export default defineRule({
  id: "foreign_code",
  origin: "gaussdb",
  title: "Java, JavaScript and C libraries",
  description: `GaussDB does not store Java source or classes, JavaScript modules or Oracle's libraries. This is program code,
    so no preset makes it a comment.`,
  advice: "Rewrite the code in PL/SQL, or move it into the application.",
  default: "ignore",
  optInOnly: true,
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the statement out", "Routines that call the code will fail."),
  },
  examples: [
    {
      oracle: "DROP JAVA SOURCE hasher;",
      gaussdb: "/* gaussdb-lint foreign_code: DROP JAVA SOURCE hasher; */",
      parameters: { foreign_code: "comment" },
    },
  ],
  visit: {
    OracleOnlyStatement: (node, context) => check(node, node.parts.name, context),
    Drop: (node, context) => check(node, `DROP ${node.parts.objectType}`, context),
  },
});

function check(node: Node, name: string, context: RuleContext): void {
  if (!isForeignCode(name)) return;
  context.report({
    at: leadingKeywords(node, name),
    problem: `${name} is about code that GaussDB cannot run.`,
    convert: () => [commentOut(context, node)],
  });
}
