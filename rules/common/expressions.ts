import { fullName } from "../../src/syntax/names.js";
import type { Expression } from "../../src/syntax/nodes/expressions.js";
import type { Node } from "../../src/syntax/tree.js";

export function unbracketed(expression: Expression): Expression;
export function unbracketed(expression: Node): Node;
export function unbracketed(expression: Node): Node {
  let inner = expression;
  while (inner.kind === "Parenthesized") inner = inner.parts.expression;
  return inner;
}

export function calleeName({ parts: { callee } }: Node<"Call">): string {
  return callee.kind === "Name" ? fullName(callee) : "";
}
