import type { Argument, Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { acceptAlias } from "../queries/aliases.js";
import { parseArgument } from "./arguments.js";
import { endsArm, startsValue } from "./lookahead.js";
import { parseExpression } from "./operators.js";
import { infixAt, PREDICATE } from "./precedence.js";

/** `$IF … $END` where an operand is expected. Its arms may end with the comma or operator that leads to the next. */
export function parseConditionalOperand(p: Parser): Node<"ConditionalExpression"> {
  return parseConditional(p, undefined);
}

/** `$IF … $END` after an operand, if its arms continue that expression or list; otherwise it is the caller's. */
export function acceptConditionalTail(p: Parser, before: Expression): Node<"ConditionalExpression"> | undefined {
  return p.attempt(() => parseConditional(p, before));
}

function parseConditional(p: Parser, before: Expression | undefined): Node<"ConditionalExpression"> {
  const start = before?.tokenStart ?? p.position;
  p.enter();
  const arms = [parseArm(p)];
  while (p.at("$ELSIF")) arms.push(parseArm(p));
  if (p.at("$ELSE")) arms.push(parseArm(p));
  p.expect("$END");
  const leadsOn = arms.some(({ parts, tokenEnd }) => tokenEnd > (parts.items.at(-1)?.tokenEnd ?? tokenEnd));
  const after = leadsOn && (startsValue(p.token) || p.at("NOT")) ? parseFollowing(p) : undefined;
  p.leave();
  return p.finish("ConditionalExpression", start, { before, arms, after });
}

function parseFollowing(p: Parser): Expression {
  // The argument after the directive may be a named one; its name is then a child like any other.
  const following = parseArgument(p);
  return following.kind === "NamedArgument" ? following.parts.value : (following as Expression);
}

function parseArm(p: Parser): Node<"ExpressionArm"> {
  const keyword = p.advance();
  const condition = keyword.value === "$ELSE" ? undefined : parseExpression(p);
  if (condition) p.expect("$THEN");
  const items: Argument[] = [];
  if (p.accept("$ERROR")) {
    parseExpression(p);
    p.expect("$END");
  }
  if (!p.at("-") && !p.at("+")) acceptJoiner(p);
  while (!endsArm(p.token)) {
    items.push(parseItem(p));
    if (!acceptJoiner(p)) break;
  }
  return p.finish("ExpressionArm", keyword.index, { condition, items });
}

function parseItem(p: Parser): Argument {
  const start = p.position;
  const value = parseArgument(p);
  if (value.kind === "NamedArgument" || value.kind === "IndexedArgument" || value.kind === "IteratorArgument") return value;
  // Without AS, a second word is more likely a parameter's type: then the directive is not an expression's.
  const alias = p.at("AS") || value.kind !== "Name" ? acceptAlias(p) : undefined;
  return alias ? p.finish("AliasedValue", start, { value, alias }) : value;
}

function acceptJoiner(p: Parser): boolean {
  if (p.accept(",")) return true;
  const infix = infixAt(p);
  if (!infix || infix === PREDICATE) return false;
  for (let count = 0; count < infix.tokenCount; count++) p.advance();
  return true;
}
