import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  leaves,
  refuse,
  replace,
} from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { headOfClauses } from "../common/parts.js";

export default defineRule({
  id: "temporary_table_commit",
  origin: "gaussdb",
  title: "What COMMIT does to a temporary table",
  description: `With no ON COMMIT clause, Oracle empties a global temporary table at each commit, and GaussDB keeps its
    rows.

    A private temporary table with ON COMMIT PRESERVE DEFINITION is a local temporary table. One that a commit drops,
    which is Oracle's default, has no counterpart.`,
  advice: "Say ON COMMIT DELETE ROWS or ON COMMIT PRESERVE ROWS, and drop the table yourself where it must go.",
  default: "convert",
  values: {
    ignore: leaves("warning", "On GaussDB the rows outlive the transaction."),
    convert: converts("note", "spells out what Oracle does", "A commit does to the table what it did before."),
  },
  examples: [
    {
      oracle: "CREATE GLOBAL TEMPORARY TABLE basket (id NUMBER);",
      gaussdb: "CREATE GLOBAL TEMPORARY TABLE basket (id NUMBER) ON COMMIT DELETE ROWS;",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    CreateTable(table, context) {
      const { head, name, onCommit } = table.parts;
      const temporary = modifierOf(head, "TEMPORARY");
      if (!temporary) return;
      const privateKeyword = modifierOf(head, "PRIVATE");
      if (privateKeyword) {
        return context.report({
          at: privateKeyword,
          problem: `Table ${name.text} is a private temporary table, which GaussDB does not have.`,
          ...(context.converts ? {} : { level: "error", consequence: "The target rejects the statement." }),
          convert: () => makeLocal(privateKeyword, onCommit),
        });
      }
      if (onCommit) return;
      context.report({
        at: temporary,
        problem: `Temporary table ${name.text} has no ON COMMIT clause, and GaussDB's default is not Oracle's.`,
        convert: () => [insertAfter(headOfClauses(table), inCaseOf(temporary, " ON COMMIT DELETE ROWS"))],
      });
    },
  },
});

function makeLocal(privateKeyword: Token, onCommit: Node<"OnCommit"> | undefined): Conversion {
  if (onCommit?.parts.action !== "PRESERVE DEFINITION") return refuse("GaussDB cannot drop a table at commit");
  const definition = onCommit.lastToken;
  return [
    replace(privateKeyword, inCaseOf(privateKeyword, "LOCAL")),
    replace(definition, inCaseOf(definition, "ROWS")),
  ];
}
