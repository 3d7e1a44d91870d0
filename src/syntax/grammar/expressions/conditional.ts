import type { Argument, Expression } from "../../nodes/expressions.js";
import type { Parser, Production } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { isIdentifier } from "../names.js";
import { acceptAlias } from "../queries/aliases.js";
import { parseArgument, type PlainArgument } from "./arguments.js";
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
  const isTail = before !== undefined;
  p.enter();
  const arms = [parseArm(p, isTail)];
  while (p.at("$ELSIF")) arms.push(parseArm(p, isTail));
  if (p.at("$ELSE")) arms.push(parseArm(p, isTail));
  p.expect("$END");
  const leadsOn = arms.some(({ parts, tokenEnd }) => tokenEnd > (parts.items.at(-1)?.tokenEnd ?? tokenEnd));
  const after = leadsOn && (startsValue(p.token) || p.at("NOT")) ? parseArgument(p) : undefined;
  p.leave();
  return p.finish("ConditionalExpression", start, { before, arms, after });
}

function parseArm(p: Parser, isTail: boolean): Node<"ExpressionArm"> {
  const keyword = p.advance();
  const condition = parseDirectiveCondition(p, keyword);
  const items: Argument[] = [];
  if (p.accept("$ERROR")) {
    parseExpression(p);
    p.expect("$END");
  }
  const isJoined = p.at("-") || p.at("+") || acceptJoiner(p);
  if (isTail && !isJoined && !endsArm(p.token)) p.fail("an operator");
  while (!endsArm(p.token)) {
    items.push(parseItem(p, isTail));
    if (!acceptJoiner(p)) break;
  }
  return p.finish("ExpressionArm", keyword.index, { condition, items });
}

function parseItem(p: Parser, isTail: boolean): Argument {
  const value = parseArgument(p);
  if (!isExpression(value)) return value;
  // `:= 1 $IF c $THEN , b NUMBER $END` continues a list of parameters, not the default value.
  const mayBeParameter = isTail && value.kind === "Name" && !p.at("AS");
  const alias = mayBeParameter ? undefined : acceptAlias(p);
  return alias ? p.finish("AliasedValue", value.tokenStart, { value, alias }) : value;
}

function isExpression(argument: PlainArgument): argument is Expression {
  return !["NamedArgument", "IndexedArgument", "IteratorArgument"].includes(argument.kind);
}

function acceptJoiner(p: Parser): boolean {
  if (p.accept(",")) return true;
  const infix = infixAt(p);
  if (!infix || infix === PREDICATE) return false;
  for (let count = 0; count < infix.tokenCount; count++) p.advance();
  return true;
}

/** A list with commas, any stretch of which may stand in the arms of `$IF`. The items of all arms are returned. */
export function parseConditionalList<Item>(p: Parser, parseListItem: Production<Item>): Item[] {
  const items: Item[] = [];
  let openCount = 0;
  let needsItem = true;
  let mayHaveItem = true;
  for (;;) {
    if (p.at("$IF") || (openCount > 0 && endsArm(p.token))) {
      const { value } = parseListDirective(p).parts.keyword;
      if (value === "$IF") openCount++;
      if (value === "$END") openCount--;
      mayHaveItem ||= value !== "$END";
      needsItem = false;
    } else if (!needsItem && p.accept(",")) {
      needsItem = mayHaveItem = true;
    } else if (needsItem || (mayHaveItem && (openCount > 0 || isIdentifier(p.token)))) {
      items.push(parseListItem(p));
      needsItem = mayHaveItem = false;
    } else {
      return openCount === 0 ? items : p.fail("$END");
    }
  }
}

function parseListDirective(p: Parser): Node<"ListDirective"> {
  const keyword = p.advance();
  return p.finish("ListDirective", keyword.index, { keyword, condition: parseDirectiveCondition(p, keyword) });
}

function parseDirectiveCondition(p: Parser, keyword: Token): Expression | undefined {
  if (keyword.value !== "$IF" && keyword.value !== "$ELSIF") return undefined;
  const condition = parseExpression(p);
  p.expect("$THEN");
  return condition;
}
