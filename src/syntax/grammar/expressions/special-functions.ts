import type { TypeNode } from "../../nodes/common.js";
import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { isIdentifier, parseWordAsName } from "../names.js";
import { words } from "../words.js";
import { closeBracket, closeList, openBracket } from "./brackets.js";
import { CAST_OPTIONS } from "./call-options.js";
import { callParts } from "./calls.js";
import { startsValue } from "./lookahead.js";
import { parseExpression } from "./operators.js";
import { acceptPhrases } from "./phrases.js";

const TRIM_SIDES = words("LEADING TRAILING BOTH");

export function parseCast(p: Parser): Node<"Cast"> {
  const keyword = p.advance();
  openBracket(p);
  const operand = parseExpression(p);
  p.expect("AS");
  if (p.at("DOMAIN") && isIdentifier(p.peek())) p.advance();
  const type = parseCastType(p);
  const options = acceptPhrases(p, CAST_OPTIONS);
  const formats = p.accept(",") ? p.list(parseExpression) : [];
  closeBracket(p);
  return p.finish("Cast", keyword.index, { keyword, operand, type, options, formats });
}

/** The type of a cast, which in GaussDB may be an array. */
export function parseCastType(p: Parser): TypeNode {
  const type = parseType(p);
  p.accept("[", "]");
  return type;
}

export function atExtract(p: Parser): boolean {
  return p.peek().value === "(" && p.peek(2).kind === "Word" && p.peek(3).value === "FROM";
}

export function parseExtract(p: Parser): Node<"Extract"> {
  const start = p.advance().index;
  openBracket(p);
  const field = p.advance();
  p.expect("FROM");
  const source = parseExpression(p);
  closeBracket(p);
  return p.finish("Extract", start, { field, source });
}

/** Only the FROM after the first operand tells the two forms apart, so both keep TRIM as a Name. */
export function parseTrim(p: Parser): Node<"Trim" | "Call"> {
  const callee = parseWordAsName(p);
  openBracket(p);
  const hasSide = p.atAny(TRIM_SIDES) && (p.peek().value === "FROM" || startsValue(p.peek()));
  const side = hasSide ? p.advance() : undefined;
  const first = side && p.at("FROM") ? undefined : parseExpression(p);
  if (first && !side && !p.at("FROM")) return finishPlainTrim(p, callee, first);
  p.expect("FROM");
  const source = parseExpression(p);
  closeBracket(p);
  return p.finish("Trim", callee.tokenStart, { callee, side, characters: first, source });
}

function finishPlainTrim(p: Parser, callee: Node<"Name">, first: Expression): Node<"Call"> {
  const items = p.accept(",") ? [first, ...p.list(parseExpression)] : [first];
  closeList(p);
  return p.finish("Call", callee.tokenStart, callParts(callee, items));
}
