import type { Argument, Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseBracketedList } from "../expressions/brackets.js";
import { parseExpression, parseValue } from "../expressions/operators.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrases } from "../expressions/phrases.js";
import { parsePostfixExpression } from "../expressions/postfix.js";
import { parseSimpleName } from "../names.js";
import { parseAliasedValue } from "./aliases.js";
import { finishOrderItem } from "./ordering.js";
import { parseSubquery } from "./query.js";
import { parseColumns } from "./reshaping.js";

const CELL_OPTIONS = phrases(
  "IGNORE|KEEP NAV",
  "UNIQUE DIMENSION",
  "UNIQUE SINGLE REFERENCE",
  "RETURN UPDATED|ALL ROWS",
);
const RULE_OPTIONS = phrases(
  "RULES",
  "UPDATE",
  "UPSERT ALL?",
  "AUTOMATIC|SEQUENTIAL ORDER",
  "ITERATE ( <value> )",
  "UNTIL ( <condition> )",
  "UNTIL <condition>",
);

export function parseModel(p: Parser): Node<"Model"> {
  const start = p.expect("MODEL").index;
  const options = acceptPhrases(p, CELL_OPTIONS);
  const columns: Node<"ModelColumns">[] = [];
  while (p.accept("REFERENCE")) {
    parseSimpleName(p);
    p.expect("ON");
    parseSubquery(p);
    columns.push(parseModelColumns(p));
    acceptPhrases(p, CELL_OPTIONS, options);
  }
  if (p.accept("MAIN")) parseSimpleName(p);
  columns.push(parseModelColumns(p));
  acceptPhrases(p, CELL_OPTIONS, options);
  acceptPhrases(p, RULE_OPTIONS, options);
  const rules = p.accept("(", ")") ? [] : p.bracketedList(parseRule);
  return p.finish("Model", start, { options, columns, rules });
}

function parseModelColumns(p: Parser): Node<"ModelColumns"> {
  const start = p.position;
  const partitions: Argument[] = p.accept("PARTITION", "BY") ? p.bracketedList(parseAliasedValue) : [];
  p.expect("DIMENSION", "BY");
  const dimensions = p.bracketedList(parseAliasedValue);
  p.expect("MEASURES");
  return p.finish("ModelColumns", start, { partitions, dimensions, measures: p.bracketedList(parseAliasedValue) });
}

function parseRule(p: Parser): Node<"ModelRule"> {
  const start = p.position;
  if (p.acceptOneOf("UPDATE", "UPSERT")) p.accept("ALL");
  const cell = parsePostfixExpression(p);
  const orderBy = p.at("ORDER") ? parseRuleOrder(p) : undefined;
  p.expect("=");
  return p.finish("ModelRule", start, { cell, orderBy, value: parseExpression(p) });
}

/** Its items stop before the rule's `=`. */
function parseRuleOrder(p: Parser): Node<"OrderBy"> {
  const start = p.expect("ORDER", "BY").index;
  return p.finish("OrderBy", start, { siblings: undefined, items: p.list(() => finishOrderItem(p, parseValue(p))) });
}

export function parseModelLoop(p: Parser): Node<"ModelLoop"> {
  const start = p.expect("FOR").index;
  const dimensions = parseColumns(p);
  if (p.accept("IN")) return p.finish("ModelLoop", start, { dimensions, operands: [parseBracketedList(p)] });
  const operands: Expression[] = p.accept("LIKE") ? [parseValue(p)] : [];
  for (const keywords of [["FROM"], ["TO"], ["INCREMENT", "DECREMENT"]]) {
    p.expectOneOf(...keywords);
    operands.push(parseValue(p));
  }
  return p.finish("ModelLoop", start, { dimensions, operands });
}
