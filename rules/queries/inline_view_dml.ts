import {
  type Conversion,
  converts,
  defineRule,
  insertAfter,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { INLINE_VIEW_DML } from "../../src/target/capabilities/queries.js";
import { onlyTable, ownNodes } from "./lib/blocks.js";
import { asConjunct } from "./lib/conditions.js";
import { qualifierText, starsOf } from "./lib/references.js";
import { keepingComments, positionalBinds, refuseMovingBinds, sqlLike } from "./lib/writing.js";

type Change = Node<"Insert" | "Update" | "Delete" | "Merge">;

export default defineRule({
  id: "inline_view_dml",
  origin: "gaussdb",
  title: "A change through a subquery",
  description: `GaussDB changes only named tables. A subquery that just picks columns and rows of one table is replaced by
    that table, and its condition joins the statement's own. A join, a renamed column or WITH CHECK OPTION needs a
    person.`,
  advice: "Name the table, and join the others with UPDATE … FROM, DELETE … USING or MERGE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "names the table", "The same rows are changed."),
  },
  silentWith: [INLINE_VIEW_DML],
  examples: [
    {
      oracle: "UPDATE (SELECT n FROM t WHERE pid = 1) SET n = 0 WHERE n < 0;",
      gaussdb: "UPDATE t SET n = 0 WHERE pid = 1 AND n < 0;",
    },
  ],
  visit: { Insert: check, Update: check, Delete: check, Merge: check },
});

function check(change: Change, context: RuleContext): void {
  const { source } = change.parts.target.parts;
  if (source.kind !== "Subquery" && source.kind !== "BracketedJoin") return;
  context.report({
    at: source.firstToken,
    problem: `This ${change.firstToken.value} changes a subquery.`,
    convert: () =>
      source.kind === "Subquery"
        ? keepingComments(change, onTable(change, source, context))
        : refuse("its target is a join"),
  });
}

function onTable(change: Change, subquery: Node<"Subquery">, context: RuleContext): Conversion {
  const select = subquery.parts.query.parts.body;
  const table = select.kind === "Select" && onlyPicks(select, subquery) ? onlyTable(select) : undefined;
  if (select.kind !== "Select" || table?.parts.source.kind !== "Name") {
    return refuse("the subquery does more than pick rows and columns of one table");
  }
  const { target } = change.parts;
  const outerName = qualifierText(target);
  const filter = select.parts.where?.parts.condition;
  const isRenamed = outerName !== undefined && outerName.toUpperCase() !== qualifierText(table)?.toUpperCase();
  if (isRenamed && filter?.descendants("Name").some(({ parts }) => parts.segments.length > 1)) {
    return refuse("the table has one name inside the subquery and another outside");
  }
  const named = isRenamed ? `${table.parts.source.text} ${outerName}` : table.text;
  if (change.kind === "Insert") {
    const columns = select.parts.list.parts.items.map(({ text }) => text).join(", ");
    return [replace(target, change.parts.columns || starsOf(select).length > 0 ? named : `${named} (${columns})`)];
  }
  if (!filter) return [replace(target, named)];
  if (change.kind !== "Update" && change.kind !== "Delete")
    return refuse("the rows that a MERGE sees cannot be narrowed");
  if (positionalBinds(filter, context).length > 0) return refuseMovingBinds();
  const { where, from } = change.parts;
  if (where?.kind === "WhereCurrentOf" || from) return refuse("the statement also has CURRENT OF or other tables");
  const sql = sqlLike(change.firstToken);
  const narrowed = where
    ? replace(where.parts.condition, sql`${asConjunct(filter)} AND ${asConjunct(where.parts.condition)}`)
    : insertAfter(change.kind === "Update" ? change.parts.set : target, sql` WHERE ${filter.text}`);
  return [replace(target, named), narrowed];
}

function onlyPicks(select: Node<"Select">, subquery: Node<"Subquery">): boolean {
  const { quantifier, list, from, where } = select.parts;
  const isWhole = select.tokenStart === subquery.tokenStart + 1 && (where ?? from)?.tokenEnd === subquery.tokenEnd - 1;
  const picksColumns = list.parts.items.every(
    ({ parts }) => !parts.alias && ["Name", "Star"].includes(parts.expression.kind),
  );
  return (
    isWhole &&
    !quantifier &&
    picksColumns &&
    !ownNodes(select, "ValueKeyword").some(({ parts }) => parts.token.value === "ROWNUM")
  );
}
