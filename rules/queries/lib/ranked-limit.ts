import {
  type Conversion,
  insertAfter,
  insertBefore,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isDistinct, selfAndDescendants } from "./blocks.js";
import { numberIn } from "./conditions.js";
import { expandStars } from "./lift-columns.js";
import { starsOf } from "./references.js";
import { sortedExpression } from "./sibling-order.js";
import { cut, freshName, positionalBinds, refuseMovingBinds, sqlLike, textWith } from "./writing.js";

/** Turns WITH TIES or PERCENT into a test on a rank. */
export function limitByRank(limit: Node<"RowLimit">, context: RuleContext): Conversion {
  const query = limit.parent;
  const select = query?.kind === "Query" ? query.parts.body : undefined;
  if (query?.kind !== "Query" || select?.kind !== "Select" || isDistinct(select)) {
    return refuse("the query has DISTINCT or a set operator");
  }
  const { orderBy } = query.parts;
  const { count, offset, percent, withTies } = limit.parts;
  const { list, into } = select.parts;
  if (offset ?? orderBy?.parts.siblings) return refuse("the query also has OFFSET or ORDER SIBLINGS BY");
  if (starsOf(select).length > 0) return expandStars(select, context);
  const sorted = orderBy?.parts.items.map((item) => ({ item, key: sortedExpression(item, select) })) ?? [];
  if (sorted.some(({ key }) => selfAndDescendants(key, "Over").length > 0))
    return refuse("it sorts by an analytic function");
  if (sorted.some(({ key }) => positionalBinds(key, context).length > 0)) return refuseMovingBinds();

  const sql = sqlLike(select.firstToken);
  const view = freshName(select, "ranked");
  const columns = list.parts.items.map((item, index) => ({ item, own: nameOf(item), spare: `${view}_${index + 1}` }));
  const names = columns.flatMap(({ own }) => (own ? [baseName(own)] : []));
  if (new Set(names).size < names.length) return refuse("two of its columns have one name");

  const keys = sorted.map(({ item, key }) => textWith(item, [replace(item.parts.expression, key.text)]));
  // Without an ORDER BY there are no ties.
  const rank = withTies && orderBy ? sql`rank() OVER (` : sql`row_number() OVER (`;
  const place = sql`${rank}${orderBy ? sql`ORDER BY ${keys.join(", ")}` : ""}) AS ${view}_place`;
  const last = !count ? "1" : numberIn(count) === undefined ? `(${count.text})` : count.text;
  const test = percent ? sql`(${view}_place - 1) * 100 < ${view}_total * ${last}` : `${view}_place <= ${last}`;
  const outputs = columns.map(({ own, spare }) => (own ? lastSegment(own).text : spare)).join(", ");
  return [
    insertBefore(select, sql`SELECT ${outputs}${into ? ` ${into.text}` : ""} FROM (`),
    ...columns.filter(({ own }) => !own).map(({ item, spare }) => insertAfter(item, sql` AS ${spare}`)),
    insertAfter(list, percent ? sql`, ${place}, COUNT(*) OVER () AS ${view}_total` : `, ${place}`),
    insertAfter(select, sql`) ${view} WHERE ${test} ORDER BY ${view}_place`),
    ...[into, orderBy, limit].flatMap((clause) => (clause ? [cut(clause)] : [])),
  ];
}

function nameOf({ parts: { alias, expression } }: Node<"SelectItem">): Node<"Name"> | undefined {
  return alias?.parts.name ?? (expression.kind === "Name" ? expression : undefined);
}
