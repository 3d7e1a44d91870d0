import { type Span, spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";

/** The words that open a clause, such as CONNECT BY. */
export function firstWords(clause: Node, count: number): Span {
  return spanning(clause, clause.tree.tokens[clause.tokenStart + count - 1] ?? clause);
}
