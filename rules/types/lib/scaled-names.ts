import { memoize } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";

/** The stored names that a statement multiplies or divides, whatever they refer to. */
export const scaledNames = memoize(
  (tree: Tree): ReadonlySet<string> => new Set(tree.root?.descendants("Name").filter(isScaled).map(baseName)),
);

/** Whether a value is an operand of `*` or `/`, alone or inside a sum. */
export function isScaled(value: Node): boolean {
  for (let outer = value.parent; outer; outer = outer.parent) {
    if (outer.kind === "Binary" && outer.parts.operator !== "+" && outer.parts.operator !== "-") {
      return outer.parts.operator === "*" || outer.parts.operator === "/";
    }
    if (!["Binary", "Parenthesized", "Unary", "Bind"].includes(outer.kind)) return false;
  }
  return false;
}
