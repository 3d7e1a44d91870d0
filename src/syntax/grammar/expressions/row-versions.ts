import type { Parser, Production } from "../../parser.js";
import { isIdentifier } from "../names.js";

/** Outside a RETURNING list, `old x` is a column with its alias. */
const parsersInReturning = new WeakSet<Parser>();

/** Runs `parse` with OLD and NEW read as prefix operators, as in 23ai's `RETURNING NEW pay - OLD pay`. */
export function withRowVersions<Result>(p: Parser, parse: Production<Result>): Result {
  parsersInReturning.add(p);
  try {
    return parse(p);
  } finally {
    parsersInReturning.delete(p);
  }
}

/** Whether the OLD or NEW that comes next is such an operator. */
export function atRowVersion(p: Parser): boolean {
  return parsersInReturning.has(p) && isIdentifier(p.peek()) && p.peek(2).value !== "COLLECT";
}
