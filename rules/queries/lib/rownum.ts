import { findTable } from "../../../src/catalog/tables.js";
import {
  type Conversion,
  type Edit,
  insertAfter,
  insertBefore,
  memoize,
  Refusal,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { ONE_ADDRESS_SPACE } from "../../../src/target/capabilities/queries.js";
import { type Block, blockOf, hasAnalytics, isDistinct, isGrouped, onlyTable, ownNodes, queryOf } from "./blocks.js";
import { conjunctsOf, cutConjuncts } from "./conditions.js";
import { expandStars, inlineViewName, type Lifted, liftColumns, obstacleToInlineView } from "./lift-columns.js";
import { isWholeSelectItem, qualifierText, starsOf } from "./references.js";
import { boundsIn, type Count, countOf, isRownum, limitClause } from "./rownum-bounds.js";
import { positionalBinds, refuseMovingBinds, spelled, type Sql, sqlLike } from "./writing.js";

/** What the conditions on ROWNUM in a WHERE clause come to. */
interface Limit {
  readonly clause: string;
  readonly cuts: readonly Edit[];
}

export const rownumsOf = memoize((block: Block): Node[] => ownNodes(block, "ValueKeyword").filter(isRownum));

/** The block of a ROWNUM that is the first in it. Each block is reported once. */
export function blockOpenedBy(keyword: Node<"ValueKeyword">): Block | undefined {
  const block = isRownum(keyword) ? blockOf(keyword) : undefined;
  return block && rownumsOf(block)[0] === keyword ? block : undefined;
}

export function withoutRownum(block: Block, context: RuleContext): Conversion {
  if (block.kind === "Select") return convertSelect(block, context);
  if (block.kind === "Update" || block.kind === "Delete") return convertChange(block, context);
  return refuse("this statement has no rows for LIMIT or row_number() to count");
}

function limitOf(block: Block, where: Node<"Where"> | undefined, context: RuleContext): Limit | Refusal {
  const sql = sqlLike(block.firstToken);
  const uses = rownumsOf(block);
  const conjuncts = conjunctsOf(where?.parts.condition).filter((one) => uses.some((use) => contains(one, use)));
  const counts: Count[] = [];
  for (const conjunct of conjuncts) {
    const own = boundsIn(conjunct, block, context)?.map((bound) => countOf(bound, sql));
    if (!own?.every((count) => count !== undefined)) return refuse("its condition on ROWNUM is not a plain limit");
    counts.push(...own);
  }
  if (!where || conjuncts.length === 0) return { clause: "", cuts: [] };
  if (movesBindPastAnother(where, conjuncts, context)) return refuseMovingBinds();
  return { clause: limitClause(counts, sql), cuts: cutConjuncts(where, conjuncts) };
}

function movesBindPastAnother(where: Node<"Where">, moved: readonly Expression[], context: RuleContext): boolean {
  const moves = positionalBinds(where, context).map((bind) => moved.some((conjunct) => contains(conjunct, bind)));
  return moves.includes(true) && moves.lastIndexOf(false) > moves.indexOf(true);
}

function convertSelect(select: Node<"Select">, context: RuleContext): Conversion {
  const { from, where, connectBy, model } = select.parts;
  const uses = rownumsOf(select);
  if (connectBy ?? model) return refuse("the query also has CONNECT BY or MODEL");
  if (!from || uses.some((use) => contains(from, use)))
    return refuse("ROWNUM is not counting the rows of a FROM clause");
  const limit = limitOf(select, where, context);
  if (limit instanceof Refusal) return limit;

  const numbers = uses.filter((use) => !where || !contains(where, use));
  const query = queryOf(select)?.parts;
  const combinesRows = isGrouped(select) || hasAnalytics(select);
  const reordersRows = isDistinct(select) || query?.orderBy !== undefined || query?.rowLimit !== undefined;
  const needsView = combinesRows || (reordersRows && limit.clause !== "");
  if (query?.forUpdate && (needsView || numbers.length > 0)) {
    return refuse("a FOR UPDATE query can have neither row_number() nor a limit that comes before its ORDER BY");
  }
  if (needsView) return inInlineView(select, from, limit, numbers, context);

  const sql = sqlLike(select.firstToken);
  const edits = [...limit.cuts, ...numbers.map((use) => numbered(use, sql`row_number() OVER ()`, sql))];
  if (limit.clause === "") return edits;
  if (query) return [...edits, insertAfter(select, limit.clause)];
  return [insertBefore(select, "("), ...edits, insertAfter(select, `${limit.clause})`)];
}

function numbered(use: Node, number: string, sql: Sql): Edit {
  return replace(use, isWholeSelectItem(use) ? sql`${number} AS "rownum"` : number);
}

/** Limits and numbers the rows in an inline view, so that grouping and sorting come after. */
function inInlineView(
  select: Node<"Select">,
  from: Node<"From">,
  limit: Limit,
  numbers: readonly Node[],
  context: RuleContext,
): Conversion {
  const { where } = select.parts;
  const moved = where ? [from, where] : [from];
  const obstacle = obstacleToInlineView(select, moved);
  if (obstacle) return obstacle;
  const table = onlyTable(select);
  const numbersInside = numbers.length > 0 && (isGrouped(select) || hasAnalytics(select));
  if (starsOf(select).length > 0 && (!table || numbersInside)) return expandStars(select, context);

  const sql = sqlLike(select.firstToken);
  const stem = inlineViewName(select, "counted");
  const view = (table && qualifierText(table)) ?? stem;
  const lifted: Lifted | Refusal = table ? { columns: ["*"], edits: [] } : liftColumns(select, moved, view, context);
  if (lifted instanceof Refusal) return lifted;
  const number = numbersInside ? `${stem}_row` : sql`row_number() OVER ()`;
  const columns = numbersInside ? [...lifted.columns, sql`row_number() OVER () AS ${number}`] : lifted.columns;
  return [
    ...lifted.edits,
    ...numbers.map((use) => numbered(use, number, sql)),
    insertBefore(from, sql`FROM (SELECT ${columns.join(", ")} `),
    ...limit.cuts,
    insertAfter(where ?? from, `${limit.clause}) ${view}`),
  ];
}

function convertChange(change: Node<"Update" | "Delete">, context: RuleContext): Conversion {
  const { target, from, where } = change.parts;
  if (where?.kind !== "Where" || rownumsOf(change).some((use) => !contains(where, use))) {
    return refuse("row_number() cannot stand in a SET clause");
  }
  const key = from ? undefined : rowKey(target, context);
  if (!key) return refuse("nothing is known that identifies a row of its table");
  const limit = limitOf(change, where, context);
  if (limit instanceof Refusal) return limit;
  if (limit.clause === "") return limit.cuts;

  const sql = sqlLike(change.firstToken);
  const columns = key.join(", ");
  const opening = sql` WHERE ${key.length > 1 ? `(${columns})` : columns} IN (SELECT ${columns} FROM ${target.text}`;
  return [insertAfter(where.tokenBefore ?? target, opening), ...limit.cuts, insertAfter(where, `${limit.clause})`)];
}

/** The primary key, or else the row's address. The copies of a replicated table have different addresses. */
function rowKey({ parts: { source } }: Node<"TableReference">, context: RuleContext): string[] | undefined {
  if (source.kind !== "Name" || source.parts.link) return undefined;
  const table = findTable(context.catalog, source);

  if (table?.primaryKey?.isEnabled) return table.primaryKey.columns.map(spelled);
  if (context.target.has(ONE_ADDRESS_SPACE)) return ["tableoid", "ctid"];
  return table?.distribution?.method === "REPLICATION" ? undefined : ["xc_node_id", "tableoid", "ctid"];
}
