import { commentOut, converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { SAVEPOINTS } from "../../src/target/capabilities/plsql.js";

export default defineRule({
  id: "savepoint_support",
  origin: "ugo",
  title: "Savepoints in PL/SQL",
  description: `GaussDB 1.4 has no SAVEPOINT or ROLLBACK TO inside a block or a routine. Outside PL/SQL they work on
    every target.`,
  advice: "Put the statements in a block with a handler: on GaussDB, an exception undoes the whole block.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the statement out", "The changes after the savepoint are no longer undone."),
  },
  silentWith: [SAVEPOINTS],
  examples: [
    {
      parameters: { gauss_version: "1.4", savepoint_support: "comment" },
      oracle: "BEGIN\n  SAVEPOINT untouched;\n  DELETE FROM u;\nEND;\n/",
      gaussdb: "BEGIN\n  NULL; /* gaussdb-lint savepoint_support: SAVEPOINT untouched; */\n  DELETE FROM u;\nEND;\n/",
    },
  ],
  visit: {
    Savepoint: (statement, context) => check(statement, statement.parts.name, context),
    Rollback: (statement, context) => check(statement, statement.parts.savepoint, context),
  },
});

function check(statement: Node, savepoint: Node | undefined, context: RuleContext): void {
  if (!savepoint || statement.parent?.kind !== "PlsqlStatement") return;
  context.report({
    at: statement,
    problem: `Savepoint ${savepoint.text} is used inside PL/SQL.`,
    convert: () => [commentOut(context, statement)],
  });
}
