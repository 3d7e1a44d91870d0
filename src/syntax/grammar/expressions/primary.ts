import type { Expression } from "../../nodes/expressions.js";
import type { Parser, Production } from "../../parser.js";
import type { Node } from "../../tree.js";
import { atMember, isIdentifier, isWordOrName, parseName, parseMemberName } from "../names.js";
import { parseSubquery } from "../queries/query.js";
import { words } from "../words.js";
import { parseBracketed, parseBracketedExpression } from "./brackets.js";
import { parseCase } from "./case.js";
import { parseConditionalOperand } from "./conditional.js";
import { atIntervalLiteral, parseIntervalLiteral } from "./intervals.js";
import { parseJsonConstructor } from "./json.js";
import { isInquiry, startsValue } from "./lookahead.js";
import { parseExpression } from "./operators.js";
import { parsePostfixExpression } from "./postfix.js";
import { atExtract, parseCast, parseExtract, parseTrim } from "./special-functions.js";

const VALUE_KEYWORDS = words(`
  CONNECT_BY_ISCYCLE CONNECT_BY_ISLEAF CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_USER DBTIMEZONE LEVEL
  LOCALTIMESTAMP ORA_ROWSCN ROWID ROWNUM SESSION_USER SESSIONTIMEZONE SYSDATE SYSTIMESTAMP UID USER
`);
const KEYWORDS_WITH_PRECISION = words("CURRENT_TIME CURRENT_TIMESTAMP LOCALTIMESTAMP SYSTIMESTAMP");
const BLOCK_KINDS = words("IF LOOP CASE");

/** An operand without its postfixes. */
export function parsePrimary(p: Parser): Expression {
  return primaryProduction(p)(p);
}

function primaryProduction(p: Parser): Production<Expression> {
  switch (p.token.kind) {
    case "String":
    case "Number":
      return parseLiteral;
    case "Word":
      return keywordProduction(p) ?? wordProduction(p);
    case "QuotedName":
    case "Placeholder":
      return parseName;
    default:
      if (p.at("(")) return parseBracketed;
      return p.at(":") || p.at("?") ? parseBind : p.fail("an expression");
  }
}

/** Most of these words are also legal names, so the tokens after them decide. */
function keywordProduction(p: Parser): Production<Expression> | undefined {
  switch (p.token.value) {
    case "NULL":
    case "TRUE":
    case "FALSE":
      return parseLiteral;
    case "CASE":
      return startsValue(p.peek()) || p.peek().value === "NOT" ? parseCase : undefined;
    case "DATE":
    case "TIME":
    case "TIMESTAMP":
      return p.peek().kind === "String" || atZonedLiteral(p) ? parseTypedLiteral : undefined;
    case "INTERVAL":
      return atIntervalLiteral(p) ? parseIntervalLiteral : undefined;
    case "EXISTS":
      return p.peek().value === "(" ? parseExists : undefined;
    case "CURSOR":
    case "MULTISET":
      return p.peek().value === "(" ? parseCollectedSubquery : undefined;
    case "ARRAY":
      if (p.peek().value === "[") return parseArrayConstructor;
      return p.at("ARRAY", "(", "SELECT") ? parseCollectedSubquery : undefined;
    case "JSON":
      return p.peek().value === "{" || p.peek().value === "[" ? parseJsonConstructor : undefined;
    case "CAST":
    case "TREAT":
    case "XMLCAST":
    case "VALIDATE_CONVERSION":
      return p.peek().value === "(" ? parseCast : undefined;
    case "EXTRACT":
      return atExtract(p) ? parseExtract : undefined;
    case "TRIM":
      return p.peek().value === "(" ? parseTrim : undefined;
    case "NEW":
      return atNewObject(p) ? parseNewObject : undefined;
    case "SQL":
      return p.peek().value === "%" ? parseValueKeyword : undefined;
    case "DEFAULT":
      return isWholeValue(p) ? parseValueKeyword : undefined;
    case "$IF":
      return parseConditionalOperand;
    case "WHEN":
      return startsValue(p.peek()) ? p.fail("an expression") : undefined;
    case "END":
      return BLOCK_KINDS.has(p.peek().value) ? p.fail("an expression") : undefined;
    default:
      return undefined;
  }
}

function wordProduction(p: Parser): Production<Expression> {
  if (p.atAny(VALUE_KEYWORDS)) {
    const next = p.peek().value;
    const isName = next === "." || next === "@" || (next === "(" && !p.atAny(KEYWORDS_WITH_PRECISION));
    return isName ? parseName : parseValueKeyword;
  }
  if (isIdentifier(p.token)) return parseName;
  return isInquiry(p.token) ? parseInquiry : p.fail("an expression");
}

/** DEFAULT is a value only as an item of a list or the right side of an assignment. */
function isWholeValue(p: Parser): boolean {
  const before = p.previous?.value;
  return before === "=" || ((before === "(" || before === ",") && [",", ")"].includes(p.peek().value));
}

function parseLiteral(p: Parser): Node<"Literal"> {
  return p.finish("Literal", p.position, { token: p.advance() });
}

function atZonedLiteral(p: Parser): boolean {
  return p.at("TIMESTAMP", "WITH", "TIME") && p.peek(4).kind === "String";
}

function parseTypedLiteral(p: Parser): Node<"TypedLiteral"> {
  const type = p.advance();
  p.accept("WITH", "TIME", "ZONE");
  return p.finish("TypedLiteral", type.index, { type, value: p.advance() });
}

function parseInquiry(p: Parser): Node<"Inquiry"> {
  return p.finish("Inquiry", p.position, { token: p.advance() });
}

function parseValueKeyword(p: Parser): Node<"ValueKeyword"> {
  const token = p.advance();
  const precision = p.at("(") && !p.accept("(", ")") ? parseBracketedExpression(p) : undefined;
  return p.finish("ValueKeyword", token.index, { token, precision });
}

function parseBind(p: Parser): Node<"Bind"> {
  const start = p.position;
  if (p.accept(":") && !isWordOrName(p.token) && p.token.kind !== "Number") p.fail("a bind variable's name");
  const variable = p.advance();
  const field = atMember(p) ? parseMemberName(p) : undefined;
  if (p.accept("INDICATOR", ":")) p.advance();
  return p.finish("Bind", start, { variable, field });
}

function parseExists(p: Parser): Node<"Exists"> {
  const start = p.advance().index;
  return p.finish("Exists", start, { subquery: parseSubquery(p) });
}

function parseCollectedSubquery(p: Parser): Node<"CollectedSubquery"> {
  return p.finish("CollectedSubquery", p.position, { keyword: p.advance(), subquery: parseSubquery(p) });
}

function parseArrayConstructor(p: Parser): Node<"ArrayConstructor"> {
  const start = p.position;
  p.enter();
  p.expect("ARRAY", "[");
  const items = p.at("]") ? [] : p.list(parseExpression);
  p.expect("]");
  p.leave();
  return p.finish("ArrayConstructor", start, { items });
}

function atNewObject(p: Parser): boolean {
  if (!isIdentifier(p.peek())) return false;
  return ["(", ".", ";"].includes(p.peek(2).value);
}

function parseNewObject(p: Parser): Node<"NewObject"> {
  const start = p.advance().index;
  return p.finish("NewObject", start, { value: parsePostfixExpression(p) });
}
