import { type Edit, replace } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { numberIn } from "./conditions.js";
import type { Hierarchy } from "./hierarchy.js";
import { selectItemNamed } from "./references.js";
import { sqlLike, textWith } from "./writing.js";

/** What an ORDER BY item sorts by, behind a position or the name of an output column. */
export function sortedExpression(item: Node<"OrderItem">, select: Node<"Select">): Expression {
  const { expression } = item.parts;
  const position = numberIn(expression);
  if (position !== undefined) return select.parts.list.parts.items[position - 1]?.parts.expression ?? expression;
  const isPlainName = expression.kind === "Name" && expression.parts.segments.length === 1;
  return (isPlainName ? selectItemNamed(select, baseName(expression))?.parts.expression : undefined) ?? expression;
}

/** ORDER SIBLINGS BY as the ORDER BY of a window, or nothing. `levels` replace LEVEL. */
export function siblingKeys({ select, siblingOrder }: Hierarchy, levels: readonly Edit[]): string {
  if (!siblingOrder) return "";
  const keys = siblingOrder.parts.items.map((item) =>
    textWith(item, [replace(item.parts.expression, textWith(sortedExpression(item, select), levels))]),
  );
  return sqlLike(select.firstToken)`ORDER BY ${keys.join(", ")}`;
}
