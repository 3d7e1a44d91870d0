import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { INTERVAL_FIELDS } from "../words.js";
import { parseValue } from "./operators.js";

export function atIntervalLiteral(p: Parser): boolean {
  const next = p.peek();
  if (next.kind === "String") return true;
  return next.value === ":"
    ? INTERVAL_FIELDS.has(p.peek(3).value)
    : next.kind === "Placeholder" && INTERVAL_FIELDS.has(p.peek(2).value);
}

export function parseIntervalLiteral(p: Parser): Node<"IntervalLiteral"> {
  const start = p.expect("INTERVAL").index;
  p.accept(":");
  const value = p.advance();
  const fields = p.atAny(INTERVAL_FIELDS) ? parseIntervalFields(p) : undefined;
  return p.finish("IntervalLiteral", start, { value, fields });
}

/** At the `DAY TO SECOND` or `YEAR(4) TO MONTH` that may follow a difference in brackets. */
export function atIntervalRange(p: Parser): boolean {
  return p.peek(p.peek().value === "(" ? 4 : 1).value === "TO";
}

export function parseIntervalFields(p: Parser): Node<"IntervalFields"> {
  const leading = parseField(p);
  const hasRange = p.at("TO") && INTERVAL_FIELDS.has(p.peek().value);
  const trailing = hasRange ? p.advance() && parseField(p) : undefined;
  return p.finish("IntervalFields", leading.index, { leading, trailing });
}

function parseField(p: Parser): Token {
  const field = p.advance();
  if (p.at("(")) p.bracketedList(parseValue);
  return field;
}
