import { baseName } from "../../../src/syntax/names.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";

const known = new WeakMap<Tree, ReadonlySet<string>>();

/** The stored names that a statement multiplies or divides, whatever they refer to. */
export function scaledNames(tree: Tree): ReadonlySet<string> {
  let names = known.get(tree);
  if (!names) known.set(tree, (names = new Set(tree.root?.descendants("Name").filter(isScaled).map(baseName))));
  return names;
}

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
