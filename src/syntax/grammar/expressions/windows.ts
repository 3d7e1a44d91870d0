import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { isIdentifier, parseSimpleName } from "../names.js";
import { atAlias } from "../queries/aliases.js";
import { parseHierarchyWindow } from "../queries/analytic-views.js";
import { parseOrderBy } from "../queries/ordering.js";
import { words } from "../words.js";
import { closeBracket, openBracket } from "./brackets.js";
import { parseExpression, parseValue } from "./operators.js";
import { phrases } from "./phrase-patterns.js";
import { acceptPhrase } from "./phrases.js";

const FRAME_UNITS = words("ROWS RANGE GROUPS");
const EXCLUSIONS = phrases("EXCLUDE CURRENT ROW", "EXCLUDE GROUP|GROUPS|TIES", "EXCLUDE NO OTHERS");

export function acceptWithinGroup(p: Parser): Node<"WithinGroup"> | undefined {
  const keyword = p.accept("WITHIN", "GROUP");
  if (!keyword) return undefined;
  openBracket(p);
  const orderBy = parseOrderBy(p);
  closeBracket(p);
  return p.finish("WithinGroup", keyword.index, { orderBy });
}

export function acceptKeep(p: Parser): Node<"Keep"> | undefined {
  if (!p.at("KEEP", "(")) return undefined;
  const start = p.advance().index;
  openBracket(p);
  p.expect("DENSE_RANK");
  const end = p.expectOneOf("FIRST", "LAST");
  const orderBy = parseOrderBy(p);
  closeBracket(p);
  return p.finish("Keep", start, { end, orderBy });
}

export function acceptFilter(p: Parser): Node<"AggregateFilter"> | undefined {
  if (!p.at("FILTER", "(", "WHERE")) return undefined;
  const start = p.advance().index;
  openBracket(p);
  p.advance();
  const condition = parseExpression(p);
  closeBracket(p);
  return p.finish("AggregateFilter", start, { condition });
}

export function acceptOver(p: Parser): Node<"Over"> | undefined {
  if (!p.at("OVER") || (p.peek().value !== "(" && !atAlias(p, 1))) return undefined;
  const start = p.advance().index;
  return p.finish("Over", start, { window: parseWindow(p) });
}

function parseWindow(p: Parser): Node<"WindowSpecification" | "HierarchyWindow" | "Name"> {
  if (!p.at("(")) return parseSimpleName(p);
  return p.at("(", "HIERARCHY") && isIdentifier(p.peek(2)) ? parseHierarchyWindow(p) : parseWindowSpecification(p);
}

export function parseWindowSpecification(p: Parser): Node<"WindowSpecification"> {
  const start = openBracket(p);
  const hasBase = isIdentifier(p.token) && !p.at("PARTITION") && !p.atAny(FRAME_UNITS);
  const base = hasBase ? parseSimpleName(p) : undefined;
  const partitionBy = p.at("PARTITION") ? parseQueryPartition(p) : undefined;
  const orderBy = p.at("ORDER") ? parseOrderBy(p) : undefined;
  const frame = p.atAny(FRAME_UNITS) ? parseFrame(p) : undefined;
  closeBracket(p);
  return p.finish("WindowSpecification", start, { base, partitionBy, orderBy, frame });
}

export function parseQueryPartition(p: Parser): Node<"QueryPartition"> {
  const start = p.expect("PARTITION", "BY").index;
  return p.finish("QueryPartition", start, { items: p.list(parseExpression) });
}

function parseFrame(p: Parser): Node<"WindowFrame"> {
  const unit = p.advance();
  const isRange = p.accept("BETWEEN") !== undefined;
  const bounds = [parseBound(p)];
  if (isRange) {
    p.expect("AND");
    bounds.push(parseBound(p));
  }
  return p.finish("WindowFrame", unit.index, { unit, bounds, exclusion: acceptPhrase(p, EXCLUSIONS) });
}

function parseBound(p: Parser): Node<"FrameBound"> {
  const start = p.position;
  const current = p.accept("CURRENT", "ROW");
  const offset = current || p.accept("UNBOUNDED") ? undefined : parseValue(p);
  return p.finish("FrameBound", start, { offset, direction: current ?? p.expectOneOf("PRECEDING", "FOLLOWING") });
}
