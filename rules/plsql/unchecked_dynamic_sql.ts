import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { ConstantSql } from "../../src/syntax/constant-sql.js";
import type { Node } from "../../src/syntax/tree.js";

export default defineRule({
  id: "unchecked_dynamic_sql",
  origin: "gaussdb",
  title: "Dynamic SQL that is built at run time",
  description: `Constant text in EXECUTE IMMEDIATE and OPEN FOR is checked and converted like any other SQL. So is
    a constant that the statement before puts in a local variable. Other text is known only when the program runs, so it is neither checked nor converted.`,
  advice: "Run this path on GaussDB in a test.",
  default: "ignore",
  values: { ignore: leaves("note", "It is neither checked nor converted.") },
  examples: [
    {
      oracle:
        "CREATE PROCEDURE clear_table (name VARCHAR2) IS\nBEGIN\n  EXECUTE IMMEDIATE 'DELETE FROM ' || name;\nEND;\n/",
    },
  ],
  visit: {
    ExecuteImmediate: (statement, context) => check(statement, statement.parts.sql, context),
    OpenFor: (statement, context) => check(statement, statement.parts.source, context),
  },
});

function check(statement: Node<"ExecuteImmediate" | "OpenFor">, text: Node, context: RuleContext): void {
  if (text.kind === "Query" || text.kind === "Subquery" || ConstantSql.of(statement)) return;
  context.report({ at: text.firstToken, problem: "This SQL is built at run time." });
}
