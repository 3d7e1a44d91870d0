import type { Expression } from "../../nodes/expressions.js";
import type { TableSource } from "../../nodes/queries.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { closeBracket, openBracket, parseBracketedExpression } from "../expressions/brackets.js";
import { parseConditionalOperand } from "../expressions/conditional.js";
import { parseExpression, parseValue } from "../expressions/operators.js";
import { parseKeywordAsValue, parsePostfixes } from "../expressions/postfix.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { acceptAlias, acceptTableAlias } from "./aliases.js";
import { finishAnalyticView, parseInlineAnalyticView } from "./analytic-views.js";
import { parseJoins } from "./from.js";
import { parseGraphTable } from "./graphs.js";
import { atSubquery, continuesSubquery, finishSubquery, parseSubquery } from "./query.js";

const NO_FLASHBACK: readonly Node<"Flashback">[] = [];

/** One table of a FROM clause, with its alias. */
export function parseTableReference(p: Parser): Node<"TableReference"> {
  const start = p.position;
  const lateral = atLateral(p) ? p.advance() : undefined;
  return finishTableReference(p, start, lateral, atSubquery(p) ? parseSubquery(p) : parseSource(p));
}

/** The table that a statement changes. A bracket after it is not its own: it opens a column list. */
export function parseTargetTable(p: Parser): Node<"TableReference"> {
  const start = p.position;
  const source = p.at("(") || atCollection(p) || p.at("ONLY", "(") ? parseSource(p) : parseTableName(p);
  const partition = acceptPartitionSelector(p);
  const alias = acceptAlias(p);
  const parts = { lateral: undefined, source, partition, sample: undefined, flashback: NO_FLASHBACK, alias };
  return p.finish("TableReference", start, parts);
}

function atLateral(p: Parser): boolean {
  return p.at("LATERAL") && (p.peek().value === "(" || (isIdentifier(p.peek()) && p.peek(2).value === "("));
}

function finishTableReference(
  p: Parser,
  start: number,
  lateral: Token | undefined,
  source: TableSource,
): Node<"TableReference"> {
  const partition = acceptPartitionSelector(p);
  if (p.at("EXTERNAL", "MODIFY")) parseExternalModify(p);
  let sample = p.at("SAMPLE", "(") || p.at("SAMPLE", "BLOCK") ? parseSample(p) : undefined;
  let flashback = NO_FLASHBACK;
  while (atFlashback(p)) flashback = [...flashback, parseFlashback(p)];
  if (source.kind === "Call") p.accept("WITH", "ORDINALITY");
  const alias = acceptTableAlias(p);
  if (p.at("TABLESAMPLE")) sample = parseTableSample(p);
  return p.finish("TableReference", start, { lateral, source, partition, sample, flashback, alias });
}

function parseSource(p: Parser): TableSource {
  if (p.at("(")) return parseBracketedSource(p);
  if (atCollection(p)) return parseCollection(p);
  if (p.at("GRAPH_TABLE", "(")) return parseGraphTable(p);
  if (p.at("ANALYTIC", "VIEW")) return parseInlineAnalyticView(p);
  if (p.at("$IF")) return parseConditionalOperand(p);
  if (p.accept("ONLY", "(")) {
    const name = parseTableName(p);
    p.expect(")");
    return name;
  }
  const name = parseTableName(p);
  if (p.at("HIERARCHIES", "(")) return finishAnalyticView(p, name);
  return p.at("(") ? parsePostfixes(p, name) : name;
}

function parseTableName(p: Parser): Node<"Name"> {
  return isIdentifier(p.token) ? parseName(p) : p.fail("a table");
}

function parseBracketedSource(p: Parser): Node<"Subquery" | "BracketedJoin"> {
  if (atSubquery(p)) return parseSubquery(p);
  const start = openBracket(p);
  const first = parseSource(p);
  if (continuesSubquery(p, first)) return finishSubquery(p, start, first);
  const item = parseJoins(p, finishTableReference(p, start + 1, undefined, first));
  closeBracket(p);
  return p.finish("BracketedJoin", start, { item });
}

function atCollection(p: Parser): boolean {
  return p.at("TABLE", "(") || p.at("THE", "(", "SELECT");
}

function parseCollection(p: Parser): Node<"TableCollection"> {
  const start = p.advance().index;
  const collection = atSubquery(p) ? parseSubquery(p) : parseBracketedExpression(p);
  return p.finish("TableCollection", start, { collection, isOuter: p.accept("(", "+", ")") !== undefined });
}

function acceptPartitionSelector(p: Parser): Node<"PartitionSelector"> | undefined {
  if (!p.at("PARTITION") && !p.at("SUBPARTITION")) return undefined;
  if (p.peek().value === "FOR" && p.peek(2).value === "(") {
    const keyword = p.advance();
    p.advance();
    const values = p.bracketedList(parseExpression);
    return p.finish("PartitionSelector", keyword.index, { keyword, name: undefined, values });
  }
  if (p.peek().value !== "(") return undefined;
  const keyword = p.advance();
  p.advance();
  const name = parseSimpleName(p);
  p.expect(")");
  return p.finish("PartitionSelector", keyword.index, { keyword, name, values: [] });
}

/** Only the access driver reads what is in the brackets. */
function parseExternalModify(p: Parser): Node<"ExternalModify"> {
  const start = p.expect("EXTERNAL", "MODIFY", "(").index;
  for (let depth = 1; depth > 0; p.advance()) {
    if (p.token.kind === "End" || p.token.kind === "Run") p.fail('")"');
    if (p.at("(")) depth++;
    if (p.at(")")) depth--;
  }
  return p.finish("ExternalModify", start, {});
}

function parseSample(p: Parser): Node<"Sample"> {
  const start = p.expect("SAMPLE").index;
  const block = p.accept("BLOCK");
  openBracket(p);
  const percent = parseExpression(p);
  if (p.accept(",")) parseExpression(p);
  closeBracket(p);
  const seed = p.at("SEED", "(") ? p.advance() && parseBracketedExpression(p) : undefined;
  return p.finish("Sample", start, { block, percent, seed });
}

function parseTableSample(p: Parser): Node<"Sample"> {
  const start = p.expect("TABLESAMPLE").index;
  const block = p.accept("SYSTEM");
  if (!block) p.expect("BERNOULLI");
  const percent = parseBracketedExpression(p);
  const seed = p.accept("REPEATABLE") && parseBracketedExpression(p);
  return p.finish("Sample", start, { block, percent, seed });
}

function atFlashback(p: Parser): boolean {
  return p.at("AS", "OF") || p.at("VERSIONS", "BETWEEN") || p.at("VERSIONS", "PERIOD");
}

function parseFlashback(p: Parser): Node<"Flashback"> {
  const keyword = p.advance();
  const isRange = keyword.value === "VERSIONS";
  if (!isRange) p.expect("OF");
  const isPeriod = p.accept("PERIOD", "FOR") !== undefined;
  if (isPeriod) parseSimpleName(p);
  if (isRange) p.expect("BETWEEN");
  if (!isPeriod && !p.accept("SNAPSHOT")) p.expectOneOf("SCN", "TIMESTAMP");
  const bounds = [parseFlashbackBound(p)];
  if (isRange) {
    p.expect("AND");
    bounds.push(parseFlashbackBound(p));
  }
  return p.finish("Flashback", keyword.index, { keyword, bounds });
}

function parseFlashbackBound(p: Parser): Expression {
  return p.at("MINVALUE") || p.at("MAXVALUE") ? parseKeywordAsValue(p) : parseValue(p);
}
