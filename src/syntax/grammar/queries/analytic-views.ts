import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { closeBracket, openBracket, parseBracketedExpression } from "../expressions/brackets.js";
import { parseExpression } from "../expressions/operators.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrases } from "../expressions/phrases.js";
import { parseName, parseNameList, parseSimpleName } from "../names.js";
import { parseOrderBy } from "./ordering.js";

const HIERARCHY_OPTIONS = phrases(
  "OFFSET <value>",
  "WITHIN LEVEL|PARENT",
  "WITHIN|ACROSS ANCESTOR AT LEVEL <name>",
  "POSITION FROM BEGINNING|END",
  "BETWEEN|AND CURRENT MEMBER",
  "BETWEEN|AND UNBOUNDED PRECEDING|FOLLOWING",
  "BETWEEN|AND <value> PRECEDING|FOLLOWING",
);

/** `ANALYTIC VIEW [AS] (USING view …)` */
export function parseInlineAnalyticView(p: Parser): Node<"AnalyticView"> {
  const start = p.expect("ANALYTIC", "VIEW").index;
  p.accept("AS");
  openBracket(p);
  p.expect("USING");
  const view = parseName(p);
  const hierarchies = p.at("HIERARCHIES") ? parseHierarchies(p) : [];
  if (p.accept("FILTER", "FACT")) p.bracketedList(parseFactFilter);
  if (p.accept("ADD", "MEASURES")) p.bracketedList(parseAddedMeasure);
  closeBracket(p);
  return p.finish("AnalyticView", start, { view, hierarchies });
}

/** Reads the HIERARCHIES after a view's name. */
export function finishAnalyticView(p: Parser, view: Node<"Name">): Node<"AnalyticView"> {
  return p.finish("AnalyticView", view.tokenStart, { view, hierarchies: parseHierarchies(p) });
}

export function parseHierarchyWindow(p: Parser): Node<"HierarchyWindow"> {
  const start = openBracket(p);
  p.expect("HIERARCHY");
  const hierarchy = parseName(p);
  const orderBy = p.at("ORDER") ? parseOrderBy(p) : undefined;
  const options = acceptPhrases(p, HIERARCHY_OPTIONS);
  closeBracket(p);
  return p.finish("HierarchyWindow", start, { hierarchy, orderBy, options });
}

function parseHierarchies(p: Parser): Node<"Name">[] {
  p.expect("HIERARCHIES");
  return p.accept("(", ")") ? [] : parseNameList(p);
}

function parseFactFilter(p: Parser): void {
  if (!p.accept("MEASURES")) parseName(p);
  p.expect("TO");
  parseExpression(p);
}

function parseAddedMeasure(p: Parser): void {
  parseSimpleName(p);
  p.expectOneOf("AS", "FACT");
  parseBracketedExpression(p);
  if (p.accept("AGGREGATE", "BY")) parseSimpleName(p);
}
