import { type Conversion, insertAfter, insertBefore } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { starsOf } from "./references.js";
import { freshName, sqlLike } from "./writing.js";

export function isPlainSelect({ parts: { query } }: Node<"Subquery">): boolean {
  const { body } = query.parts;
  if (body.kind !== "Select" || body.start !== query.start || body.end !== query.end) return false;
  return starsOf(body).length === 0 && !body.parts.connectBy;
}

export function throughInlineView(subquery: Node<"Subquery">, width: number): Conversion {
  const sql = sqlLike(subquery.parts.query.firstToken);
  const view = freshName(subquery, "assigned");
  const columns = Array.from({ length: width }, (_, index) => `${view}_${index + 1}`).join(", ");
  return [insertBefore(subquery, sql`(SELECT ${columns} FROM `), insertAfter(subquery, ` ${view} (${columns}))`)];
}
