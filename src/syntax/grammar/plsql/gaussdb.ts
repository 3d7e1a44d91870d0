// The forms of GaussDB's own procedural language that conversions write.
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression, parseValue } from "../expressions/index.js";
import { parseName } from "../names.js";
import { parseQuery } from "../queries/index.js";
import { words } from "../words.js";
import { parseBlock, parseLabels } from "./blocks.js";
import { parseExecuteImmediate } from "./cursors.js";
import { isDollarQuote } from "./landmarks.js";
import { complainOnce, expectClosingSemicolon } from "./recovery.js";

const RAISE_LEVELS = words("DEBUG LOG INFO NOTICE WARNING EXCEPTION");
const QUERY_STARTS = words("SELECT WITH EXECUTE");
const OPERATOR_WORDS = words("AND OR IS IN NOT LIKE BETWEEN MEMBER MULTISET MOD AT");

export function parseDoBlock(p: Parser): Node<"DoBlock"> {
  const start = p.position;
  p.expect("DO");
  if (p.accept("LANGUAGE")) p.advance();
  const body = parseDollarBody(p);
  if (p.accept("LANGUAGE")) p.advance();
  if (!p.atBoundary) expectClosingSemicolon(p);
  return p.finish("DoBlock", start, { body });
}

export function acceptHelperFunction(p: Parser): Node<"HelperFunction"> | undefined {
  if (p.peek().kind !== "Text") return undefined;
  const start = p.position;
  p.expect("DO");
  return p.finish("HelperFunction", start, { body: p.advance() });
}

export function parseDollarBody(p: Parser): Node<"DollarBody"> {
  const start = p.position;
  const quote = isDollarQuote(p.token) ? p.advance() : p.fail("$$");
  const labels = parseLabels(p);
  const block = parseBlock(p);
  p.accept(";");
  if (!p.accept(quote.value)) complainOnce(p, quote.value);
  return p.finish("DollarBody", start, { labels, block });
}

export function parseSqlState(p: Parser): Node<"SqlState"> | undefined {
  if (!p.at("SQLSTATE") || p.peek().kind !== "String") return undefined;
  const start = p.position;
  p.advance();
  return p.finish("SqlState", start, { code: p.advance() });
}

/** Oracle's RAISE has at most a name after it, and that may be WARNING or `log.failure`. */
export function atRaiseMessage(p: Parser): boolean {
  const first = p.peek();
  const second = p.peek(2);
  if (first.kind === "String" || first.value === "USING" || second.value === "USING") return true;
  if (first.value === "SQLSTATE") return second.kind === "String";
  return RAISE_LEVELS.has(first.value) && second.kind !== "Symbol" && second.value !== "END";
}

export function parseRaiseMessage(p: Parser): Node<"RaiseMessage"> {
  const start = p.position;
  p.advance();
  const level = p.atAny(RAISE_LEVELS) ? p.advance() : undefined;
  const values = p.at("USING") ? [] : p.list<Node>(() => parseSqlState(p) ?? parseExpression(p));
  const options = p.accept("USING") ? p.list(parseRaiseOption) : [];
  return p.finish("RaiseMessage", start, { level, arguments: values, options });
}

/** In Oracle, NEXT and QUERY are variables, so an operator or the `;` follows them. */
export function atReturnRows(p: Parser): boolean {
  const mode = p.peek().value;
  if (mode === "QUERY") return QUERY_STARTS.has(p.peek(2).value);
  return mode === "NEXT" && p.peek(2).kind !== "Symbol" && !OPERATOR_WORDS.has(p.peek(2).value);
}

export function parseReturnRows(p: Parser): Node<"Return"> {
  const start = p.position;
  p.advance();
  const mode = p.advance();
  if (mode.value === "NEXT") return p.finish("Return", start, { mode, value: parseExpression(p) });
  return p.finish("Return", start, { mode, value: p.at("EXECUTE") ? parseExecuteImmediate(p) : parseQuery(p) });
}

export function parsePerform(p: Parser): Node<"Perform"> {
  const start = p.position;
  p.advance();
  return p.finish("Perform", start, { values: p.list(parseExpression) });
}

export function parseGetDiagnostics(p: Parser): Node<"GetDiagnostics"> {
  const start = p.position;
  p.advance();
  const isStacked = p.acceptOneOf("STACKED", "CURRENT")?.value === "STACKED";
  p.expect("DIAGNOSTICS");
  return p.finish("GetDiagnostics", start, { isStacked, targets: p.list(parseDiagnosticsItem) });
}

export function parseForeachControl(p: Parser): Node<"ForeachControl"> {
  const start = p.position;
  p.advance();
  const targets = p.list(parseName);
  if (p.accept("SLICE")) parseValue(p);
  p.expect("IN", "ARRAY");
  return p.finish("ForeachControl", start, { targets, array: parseExpression(p) });
}

function parseRaiseOption(p: Parser): Node<"RaiseOption"> {
  const start = p.position;
  const option = p.expectOneOf("MESSAGE", "DETAIL", "HINT", "ERRCODE");
  p.expectOneOf("=", ":=");
  return p.finish("RaiseOption", start, { option, value: parseExpression(p) });
}

function parseDiagnosticsItem(p: Parser): Node<"Name"> {
  const target = parseName(p);
  p.expectOneOf("=", ":=");
  if (p.token.kind !== "Word") p.fail("a diagnostics item");
  p.advance();
  return target;
}
