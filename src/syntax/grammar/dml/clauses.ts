import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseStar } from "../expressions/arguments.js";
import { parseBracketedExpression } from "../expressions/brackets.js";
import { parseConditionalList } from "../expressions/conditional.js";
import { parseExpression } from "../expressions/operators.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrase } from "../expressions/phrases.js";
import { parsePostfixExpression } from "../expressions/postfix.js";
import { withRowVersions } from "../expressions/row-versions.js";
import { parseName } from "../names.js";

const REJECT_LIMITS = phrases("REJECT LIMIT UNLIMITED", "REJECT LIMIT <value>");

export function atInto(p: Parser): boolean {
  return p.at("INTO") || p.at("BULK", "COLLECT");
}

export function parseInto(p: Parser): Node<"Into"> {
  const start = p.position;
  const isBulk = p.accept("BULK", "COLLECT") !== undefined;
  p.expect("INTO");
  return p.finish("Into", start, { isBulk, targets: parseConditionalList(p, parsePostfixExpression) });
}

export function atReturning(p: Parser): boolean {
  return p.at("RETURNING") || p.at("RETURN");
}

export function parseReturning(p: Parser): Node<"Returning"> {
  const keyword = p.expectOneOf("RETURNING", "RETURN");

  const values = atInto(p) ? [] : withRowVersions(p, () => p.list(parseReturnedValue));
  // GaussDB's RETURNING needs no INTO; without one, a RETURN is the next statement after a missing `;`.
  const into = atInto(p) || keyword.value === "RETURN" ? parseInto(p) : undefined;
  return p.finish("Returning", keyword.index, { keyword, values, into });
}

function parseReturnedValue(p: Parser): Expression {
  return p.at("*") ? parseStar(p) : parseExpression(p);
}

export function acceptReturning(p: Parser): Node<"Returning"> | undefined {
  return atReturning(p) ? parseReturning(p) : undefined;
}

export function acceptLogErrors(p: Parser): Node<"LogErrors"> | undefined {
  const keyword = p.accept("LOG", "ERRORS");
  if (!keyword) return undefined;
  const table = p.accept("INTO") && parseName(p);
  const tag = p.at("(") ? parseBracketedExpression(p) : undefined;
  return p.finish("LogErrors", keyword.index, { table, tag, limit: acceptPhrase(p, REJECT_LIMITS) });
}
