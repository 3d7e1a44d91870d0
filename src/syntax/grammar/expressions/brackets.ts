import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { atSubquery, continuesSubquery, finishSubquery, parseSubquery } from "../queries/query.js";
import { parseExpression } from "./operators.js";

/** Whatever a `(` opens in an expression. A query that starts with a bracket is told by what follows that bracket. */
export function parseBracketed(p: Parser): Expression {
  if (atSubquery(p)) return parseSubquery(p);
  const start = openBracket(p);
  const first = parseExpression(p);
  if (continuesSubquery(p, first)) return finishSubquery(p, start, first);
  if (p.at(",")) return finishList(p, start, first);
  if (p.at("AS") && first.kind === "Name") return finishSupertypeView(p, start, first);
  closeBracket(p);
  return p.finish("Parenthesized", start, { expression: first });
}

/** A subquery, or one or more values in brackets. */
export function parseBracketedList(p: Parser): Node<"ExpressionList" | "Subquery"> {
  if (atSubquery(p)) return parseSubquery(p);
  const start = openBracket(p);
  const first = parseExpression(p);
  return continuesSubquery(p, first) ? finishSubquery(p, start, first) : finishList(p, start, first);
}

/** One or more values in brackets. */
export function parseExpressionList(p: Parser): Node<"ExpressionList"> {
  const start = openBracket(p);
  return finishList(p, start, parseExpression(p));
}

/** Consumes a `(` that opens a level of nesting, and returns its position. */
export function openBracket(p: Parser): number {
  p.enter();
  return p.expect("(").index;
}

export function closeBracket(p: Parser): void {
  p.expect(")");
  p.leave();
}

export function closeList(p: Parser): void {
  if (!p.accept(")")) p.fail('"," or ")"');
  p.leave();
}

/** `(expression)`, where the brackets belong to the clause. */
export function parseBracketedExpression(p: Parser): Expression {
  openBracket(p);
  const expression = parseExpression(p);
  closeBracket(p);
  return expression;
}

function finishList(p: Parser, start: number, first: Expression): Node<"ExpressionList"> {
  const items = [first];
  while (p.accept(",")) items.push(parseExpression(p));
  closeList(p);
  return p.finish("ExpressionList", start, { items });
}

/** `(self AS supertype)`, before a call of an overridden method. */
function finishSupertypeView(p: Parser, start: number, operand: Expression): Node<"Cast"> {
  if (![")", "."].includes(p.peek(2).value)) p.fail('")"');
  const keyword = p.advance();
  const type = parseType(p);
  closeBracket(p);
  return p.finish("Cast", start, { keyword, operand, type, options: [], formats: [] });
}
