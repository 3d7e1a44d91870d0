import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseBracketedList } from "./brackets.js";
import { acceptConditionalTail } from "./conditional.js";
import { endsArm, startsTerm } from "./lookahead.js";
import { parsePostfixes } from "./postfix.js";
import { type Infix, infixAt, Precedence, PREDICATE } from "./precedence.js";
import { parsePredicate } from "./predicates.js";
import { parsePrimary } from "./primary.js";
import { atRowVersion } from "./row-versions.js";

/** A value or a condition. It stops before an operator that binds no tighter than `floor`. */
export function parseExpression(p: Parser, floor: number = Precedence.None): Expression {
  let left = atPrefixOperator(p, floor) ? parseUnary(p) : parsePostfixes(p, parsePrimary(p));

  for (;;) {
    const infix = infixAt(p);
    if (!infix) {
      const conditional = floor === Precedence.None && p.at("$IF") ? acceptConditionalTail(p, left) : undefined;
      if (!conditional) return left;
      left = conditional;
    } else if (infix.precedence <= floor || endsArm(p.peek(infix.tokenCount))) {
      return left;
    } else {
      left = infix === PREDICATE ? parsePredicate(p, left) : parseBinary(p, left, infix);
    }
  }
}

/** An expression that stops before comparisons, AND and OR. */
export function parseValue(p: Parser): Expression {
  return parseExpression(p, Precedence.Comparison);
}

function parseBinary(p: Parser, left: Expression, { operator, precedence, tokenCount }: Infix): Node<"Binary"> {
  const operatorToken = p.token;
  for (let count = 0; count < tokenCount; count++) p.advance();
  const isQuantified = precedence === Precedence.Comparison && atQuantifier(p);
  const right = isQuantified ? parseQuantified(p) : parseExpression(p, precedence);
  return p.finish("Binary", left.tokenStart, { left, operator, operatorToken, right });
}

function atQuantifier(p: Parser): boolean {
  return p.at("ANY") || p.at("ALL") || p.at("SOME", "(");
}

function parseQuantified(p: Parser): Node<"Quantified"> {
  const start = p.position;
  return p.finish("Quantified", start, { quantifier: p.advance(), set: parseBracketedList(p) });
}

function atPrefixOperator(p: Parser, floor: number): boolean {
  switch (p.token.value) {
    case "NOT":
      return floor <= Precedence.Not;
    case "-":
    case "+":
    case "PRIOR":
    case "CONNECT_BY_ROOT":
      return true;
    case "OLD":
    case "NEW":
      return atRowVersion(p);
    case "RUNNING":
    case "FINAL":
      return startsTerm(p.peek()) && p.peek(2).value === "(";
    default:
      return false;
  }
}

function parseUnary(p: Parser): Node<"Unary"> {
  const start = p.position;
  p.enter();
  const operatorToken = p.advance();
  const operator = operatorToken.value;
  const operand = parseExpression(p, operator === "NOT" ? Precedence.Not : Precedence.Sign);
  p.leave();
  return p.finish("Unary", start, { operator, operatorToken, operand });
}
