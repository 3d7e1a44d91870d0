import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node, NodeKind } from "../../tree.js";

import { isIdentifier, parseMemberName, parseName } from "../names.js";
import { parseModelLoop } from "../queries/model.js";
import { words } from "../words.js";
import { parseStar } from "./arguments.js";
import { parseCall } from "./calls.js";
import { atIntervalRange, parseIntervalFields } from "./intervals.js";
import { atOuterJoinMarker } from "./lookahead.js";
import { parseExpression } from "./operators.js";
import { parsePrimary } from "./primary.js";
import { parseCastType } from "./special-functions.js";

const REFERENCE_OPENERS = words(": ? ( $IF");
/** Before any other word, `%` is GaussDB's remainder. */
const ATTRIBUTES = words("BULK_EXCEPTIONS BULK_ROWCOUNT CHARSET FOUND ISOPEN NOTFOUND ROWCOUNT ROWTYPE TYPE");
const CALLABLE = new Set<NodeKind>(["Name", "Call", "Member", "Attribute", "Bind", "Subscript"]);

/** A name or bind variable with its calls, members and attributes: an assignment's target or a procedure call. */
export function parsePostfixExpression(p: Parser): Expression {
  if (!isIdentifier(p.token) && !p.atAny(REFERENCE_OPENERS)) p.fail("a name");
  return parsePostfixes(p, parsePrimary(p));
}

export function parsePostfixes(p: Parser, primary: Expression): Expression {
  let operand = primary;
  for (;;) {
    const isCall = p.token.value === "(" && CALLABLE.has(operand.kind) && !atOuterJoinMarker(p);
    const wrapped = isCall ? parseCall(p, operand) : acceptPostfix(p, operand);
    if (!wrapped) return operand;
    operand = wrapped;
  }
}

function acceptPostfix(p: Parser, operand: Expression): Expression | undefined {
  const start = operand.tokenStart;
  switch (p.token.value) {
    case "(":
      return p.accept("(", "+", ")") && p.finish("OuterJoinOperand", start, { operand });
    case ".":
      if (p.accept(".", "*")) return p.finish("Star", start, { qualifier: operand });
      return p.finish("Member", start, { object: operand, name: parseMemberName(p) });
    case "%":
      if (!ATTRIBUTES.has(p.peek().value)) return undefined;
      p.advance();
      return p.finish("Attribute", start, { object: operand, attribute: p.advance() });
    case "[":
      return parseSubscript(p, operand);
    case "::":
      return parseCastOperator(p, operand);
    case "AT":
      return acceptTimeZone(p, operand);
    case "COLLATE":
      if (!isIdentifier(p.peek())) return undefined;
      p.advance();
      return p.finish("Collated", start, { operand, collation: parseName(p) });
    case "DAY":
    case "YEAR":
      if (operand.kind !== "Parenthesized" || !atIntervalRange(p)) return undefined;
      return p.finish("IntervalExpression", start, { operand, fields: parseIntervalFields(p) });
    default:
      return undefined;
  }
}

function parseCastOperator(p: Parser, operand: Expression): Node<"Cast"> {
  const keyword = p.advance();
  const type = parseCastType(p);
  return p.finish("Cast", operand.tokenStart, { keyword, operand, type, options: [], formats: [] });
}

function acceptTimeZone(p: Parser, operand: Expression): Node<"AtTimeZone"> | undefined {
  if (p.accept("AT", "LOCAL")) return p.finish("AtTimeZone", operand.tokenStart, { operand, zone: undefined });
  if (!p.accept("AT", "TIME", "ZONE")) return undefined;
  let zone = parsePrimary(p);
  if (p.at("(") && zone.kind === "Name") zone = parseCall(p, zone);
  return p.finish("AtTimeZone", operand.tokenStart, { operand, zone });
}

function parseSubscript(p: Parser, object: Expression): Node<"Subscript"> {
  p.enter();
  p.expect("[");
  const indexes: Node[] = [];
  do {
    indexes.push(parseIndex(p));
    if (p.acceptOneOf("TO", ":")) indexes.push(parseExpression(p));
  } while (p.accept(","));
  p.expect("]");
  p.leave();
  return p.finish("Subscript", object.tokenStart, { object, indexes });
}

function parseIndex(p: Parser): Node {
  if (p.at("FOR")) return parseModelLoop(p);
  if (p.at("*")) return parseStar(p);
  return p.at("ANY") ? parseKeywordAsValue(p) : parseExpression(p);
}

/** A keyword that stands for a value only in the caller's clause, such as ANY or MAXVALUE. */
export function parseKeywordAsValue(p: Parser): Node<"ValueKeyword"> {
  return p.finish("ValueKeyword", p.position, { token: p.advance(), precision: undefined });
}
