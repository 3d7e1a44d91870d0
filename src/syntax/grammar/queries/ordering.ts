import type { Expression } from "../../nodes/expressions.js";
import type { NodeParts } from "../../nodes/index.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression, parseValue } from "../expressions/operators.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrase, acceptPhrases } from "../expressions/phrases.js";
import { parseName } from "../names.js";
import { words } from "../words.js";

const LOCK_WAITS = phrases("NOWAIT", "WAIT <value>", "SKIP LOCKED");
const FETCH_OPENERS = words("FIRST NEXT APPROX APPROXIMATE EXACT");
const SEARCH_ACCURACY = phrases(
  "WITH TARGET ACCURACY PARAMETERS ( EFSEARCH <value> )",
  "WITH TARGET ACCURACY PARAMETERS ( NEIGHBOR PARTITION PROBES <value> )",
  "WITH TARGET ACCURACY <value>",
  "PERCENT",
);

export function parseOrderBy(p: Parser): Node<"OrderBy"> {
  const start = p.expect("ORDER").index;
  const siblings = p.accept("SIBLINGS");
  p.expect("BY");
  return p.finish("OrderBy", start, { siblings, items: p.list(parseOrderItem) });
}

export function parseOrderItem(p: Parser): Node<"OrderItem"> {
  return finishOrderItem(p, parseExpression(p));
}

export function finishOrderItem(p: Parser, expression: Expression): Node<"OrderItem"> {
  const direction = p.token.kind === "Placeholder" ? p.advance() : p.acceptOneOf("ASC", "DESC");
  const nulls = p.accept("NULLS") && p.expectOneOf("FIRST", "LAST");
  return p.finish("OrderItem", expression.tokenStart, { expression, direction, nulls });
}

export function acceptRowLimit(p: Parser): Node<"RowLimit"> | undefined {
  if (!p.at("OFFSET") && !p.at("LIMIT") && !atFetch(p)) return undefined;
  const start = p.position;
  const parts: NodeParts["RowLimit"] = {
    offset: acceptOffset(p),
    keyword: undefined,
    count: undefined,
    percent: undefined,
    withTies: false,
  };
  if (atFetch(p)) {
    parseFetch(p, parts);
  } else if (p.at("LIMIT")) {
    parts.keyword = p.advance();
    parts.count = p.accept("ALL") ? undefined : parseValue(p);
    parts.offset ??= acceptOffset(p);
  }
  return p.finish("RowLimit", start, parts);
}

function atFetch(p: Parser): boolean {
  return p.at("FETCH") && FETCH_OPENERS.has(p.peek().value);
}

function acceptOffset(p: Parser): Expression | undefined {
  if (!p.accept("OFFSET")) return undefined;
  const offset = parseValue(p);
  p.acceptOneOf("ROW", "ROWS");
  return offset;
}

function parseFetch(p: Parser, parts: NodeParts["RowLimit"]): void {
  parts.keyword = p.advance();
  const isApproximate = p.acceptOneOf("APPROX", "APPROXIMATE", "EXACT") !== undefined;
  p.expectOneOf("FIRST", "NEXT");
  parts.count = p.at("ROW") || p.at("ROWS") ? undefined : parseValue(p);
  while (p.acceptOneOf("PARTITION", "PARTITIONS")) {
    p.expect("BY");
    parseValue(p);
    p.expect(",");
    parts.count = parseValue(p);
  }
  parts.percent = p.accept("PERCENT");
  p.expectOneOf("ROW", "ROWS");
  parts.withTies = p.accept("WITH", "TIES") !== undefined;
  if (!parts.withTies) p.expect("ONLY");
  if (isApproximate || p.at("WITH", "TARGET")) acceptPhrases(p, SEARCH_ACCURACY);
}

export function acceptForUpdate(p: Parser): Node<"ForUpdate"> | undefined {
  const keyword = p.accept("FOR", "UPDATE");
  if (!keyword) return undefined;
  const columns = p.accept("OF") ? p.list(parseName) : [];
  return p.finish("ForUpdate", keyword.index, { columns, wait: acceptLockWait(p) });
}

export function acceptLockWait(p: Parser): Node<"Phrase"> | undefined {
  return acceptPhrase(p, LOCK_WAITS);
}
