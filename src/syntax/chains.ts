import type { Node } from "./tree.js";

const tops = new WeakMap<Node, Node>();

/**
 * The whole of the `a + b + c …` that a node is an operand of, or else the node. A chain nests as deep as it is long,
 * so a walk to the root from each operand should start here.
 */
export function chainAround(node: Node): Node {
  if (node.parent?.kind !== "Binary") return node;
  const climbed: Node[] = [];
  let top = node;
  while (top.parent?.kind === "Binary") {
    climbed.push(top);
    top = tops.get(top) ?? top.parent;
  }
  if (climbed.length > 8) for (const operand of climbed) tops.set(operand, top);
  return top;
}
