import { findIndex } from "../../src/catalog/tables.js";
import {
  commentOut,
  converts,
  defineRule,
  insertAfter,
  refuse,
  rejected,
  removeNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { INVISIBLE_INDEXES } from "../../src/target/capabilities/indexes.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { type Clause, isClause } from "../tables/lib/clause-kinds.js";

const IDLE = ["NOREVERSE", "USABLE", "COMPILE", "ENABLE", "VISIBLE"];

const LOSSES: Readonly<Record<string, string>> = {
  UNUSABLE: "The index is built at once, and kept up to date.",
  DISABLE: "The index stays in use.",
  INVISIBLE: "The planner may use the index.",
};

export default defineRule({
  id: "index_state",
  origin: "gaussdb",
  title: "The state of an index",
  description: `GaussDB cannot create an index UNUSABLE, and has no USABLE, NOREVERSE, NOSEGMENT, COMPILE, ENABLE or
    DISABLE for one. DROP INDEX takes no ONLINE or FORCE. Targets that have INVISIBLE want it last.

    ALTER INDEX … UNUSABLE loads. But Oracle then refuses changes to a table whose unique index it is, and GaussDB lets
    duplicates in.`,
  advice: "Remove the clause.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "comments the clause out, or moves it", "The index works as before."),
  },
  consults: [INVISIBLE_INDEXES],
  examples: [
    {
      oracle: "CREATE INDEX by_name ON t (name) NOREVERSE;",
      gaussdb: "CREATE INDEX by_name ON t (name) /* gaussdb-lint index_state: NOREVERSE */;",
    },
  ],
  visit: {
    CreateIndex(index, context) {
      for (const option of index.descendants("PhysicalOption")) checkClause(option, context);
    },
    AlterIndex(statement, context) {
      const { actions } = statement.parts;
      for (const action of actions.filter(isClause)) {
        if (action.parts.name === "UNUSABLE" && action === actions[0]) checkUnusable(statement, action, context);
        else checkClause(action, context);
      }
    },
    Drop({ parts: { objectType, name, options } }, context) {
      if (objectType !== "INDEX") return;
      for (const option of options.filter(({ parts }) => parts.name !== "CASCADE" && parts.name !== "RESTRICT")) {
        context.report({
          at: option,
          problem: `DROP INDEX ${name?.text} has ${option.parts.name}, which GaussDB does not take.`,
          consequence: context.converts ? "The index is dropped all the same." : "The target rejects the statement.",
          convert: () => [commentOut(context, option)],
        });
      }
    },
  },
});

function checkClause(clause: Clause, context: RuleContext): void {
  const { name } = clause.parts;
  if (name.endsWith("VISIBLE") && context.target.has(INVISIBLE_INDEXES)) return checkPlace(clause, context);
  const loss = LOSSES[name];
  if (!loss && !IDLE.includes(name) && name !== "NOSEGMENT") return;
  context.report({
    at: clause,
    problem: `${capitalized(objectLabel(clause))} has ${name}, which ${context.target.label} does not take there.`,
    ...(loss && context.converts && { level: "warning", consequence: loss }),
    convert: () =>
      name === "NOSEGMENT" ? refuse("the index would be built for real") : commentOutParts(context, [clause]),
  });
}

function checkPlace(clause: Clause, context: RuleContext): void {
  const index = clause.parent;
  if (index?.kind !== "CreateIndex" || index.parts.where || clause.lastToken === index.lastToken) return;
  context.report({
    at: clause,
    problem: `Index ${index.parts.name.text} has ${clause.parts.name} before other clauses, where GaussDB does not take it.`,
    convert: () => [removeNode(clause), insertAfter(index, ` ${clause.text}`)],
  });
}

function checkUnusable({ parts: { name } }: Node<"AlterIndex">, clause: Clause, context: RuleContext): void {
  if (!findIndex(context.catalog, name)?.isUnique) return;
  context.report({
    at: clause,
    problem: `Unique index ${name.text} is made UNUSABLE.`,
    level: "warning",
    consequence: "Oracle then refuses changes to the table, but GaussDB takes them, duplicates too.",
    advice: "Rebuild the index before the table is changed.",
  });
}
