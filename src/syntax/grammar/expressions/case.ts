import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { words } from "../words.js";
import { parseBracketedList } from "./brackets.js";
import { parseExpression, parseValue } from "./operators.js";
import { infixAt } from "./precedence.js";

const DANGLING_OPENERS = words("= < > <= >= <> != ^= ~= IS IN LIKE BETWEEN");
const RESULT_ENDINGS = words("WHEN ELSE END");

export function parseCase(p: Parser): Node<"CaseExpression"> {
  p.enter();
  const start = p.expect("CASE").index;
  const operand = p.at("WHEN") ? undefined : parseExpression(p);
  const branches: Node<"CaseWhen">[] = [];
  do branches.push(parseWhen(p, operand !== undefined));
  while (p.at("WHEN"));
  const otherwise = p.accept("ELSE") && parseResult(p);
  p.expect("END");
  p.leave();
  return p.finish("CaseExpression", start, { operand, branches, otherwise });
}

function parseWhen(p: Parser, isSimple: boolean): Node<"CaseWhen"> {
  const start = p.expect("WHEN").index;
  const conditions = isSimple ? p.list(parseCaseChoice) : [parseExpression(p)];
  p.expect("THEN");
  return p.finish("CaseWhen", start, { conditions, result: parseResult(p) });
}

/** A column may be named END, but then more of the CASE must follow it. */
function parseResult(p: Parser): Expression {
  if (p.at("END")) {
    const next = p.peek().value;
    if (!RESULT_ENDINGS.has(next) && !["+", "-", "*", "/", "||", "."].includes(next)) p.fail("an expression");
  }
  return parseExpression(p);
}

/** One choice after the WHEN of a simple CASE: a value, or in 23ai's PL/SQL a predicate without its left side. */
export function parseCaseChoice(p: Parser): Expression | Node<"DanglingPredicate"> {
  const isDangling = p.atAny(DANGLING_OPENERS) || (p.at("NOT") && infixAt(p) !== undefined);
  if (!isDangling) return parseExpression(p);
  return p.finish("DanglingPredicate", p.position, { operands: parseDanglingOperands(p) });
}

function parseDanglingOperands(p: Parser): Expression[] {
  p.accept("NOT");
  const keyword = p.advance().value;
  if (keyword === "IN") return [parseBracketedList(p)];
  if (keyword === "IS") {
    p.accept("NOT");
    p.expectOneOf("NULL", "NAN", "INFINITE", "EMPTY");
    return [];
  }
  const operands = [parseValue(p)];
  if (keyword === "BETWEEN" ? p.expect("AND") : p.accept("ESCAPE")) operands.push(parseValue(p));
  return operands;
}
