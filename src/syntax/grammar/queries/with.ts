import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseValue } from "../expressions/operators.js";
import { isIdentifier, parseNameList, parseSimpleName } from "../names.js";
import { parseSubprogram } from "../plsql/index.js";
import { parseInlineAnalyticView } from "./analytic-views.js";
import { parseOrderItem } from "./ordering.js";
import { parseSubquery } from "./query.js";

export function parseWith(p: Parser): Node<"With"> {
  const start = p.expect("WITH").index;
  const recursive = p.at("RECURSIVE") && isIdentifier(p.peek()) ? p.advance() : undefined;
  const subprograms: Node[] = [];
  while ((p.at("FUNCTION") || p.at("PROCEDURE")) && isIdentifier(p.peek())) {
    subprograms.push(parseSubprogram(p));
    p.accept(";");
  }
  const tables = subprograms.length > 0 && !isIdentifier(p.token) ? [] : p.list(parseCommonTable);
  return p.finish("With", start, { recursive, subprograms, tables });
}

function parseCommonTable(p: Parser): Node<"CommonTable"> {
  const name = parseSimpleName(p);
  const columns = p.at("(") ? parseNameList(p) : [];
  const definition = p.at("ANALYTIC", "VIEW") ? parseInlineAnalyticView(p) : parseDefinition(p);
  const search = p.at("SEARCH") ? parseSearch(p) : undefined;
  const cycle = p.at("CYCLE") ? parseCycle(p) : undefined;
  return p.finish("CommonTable", name.tokenStart, { name, columns, definition, search, cycle });
}

function parseDefinition(p: Parser): Node<"Subquery"> {
  p.expect("AS");
  if (!p.accept("NOT", "MATERIALIZED")) p.accept("MATERIALIZED");
  return parseSubquery(p);
}

function parseSearch(p: Parser): Node<"SearchClause"> {
  const start = p.expect("SEARCH").index;
  const order = p.expectOneOf("DEPTH", "BREADTH");
  p.expect("FIRST", "BY");
  const items = p.list(parseOrderItem);
  p.expect("SET");
  return p.finish("SearchClause", start, { order, items, column: parseSimpleName(p) });
}

function parseCycle(p: Parser): Node<"CycleClause"> {
  const start = p.expect("CYCLE").index;
  const columns = p.list(parseSimpleName);
  p.expect("SET");
  const mark = parseSimpleName(p);
  p.expect("TO");
  const cycleValue = parseValue(p);
  p.expect("DEFAULT");
  return p.finish("CycleClause", start, { columns, mark, cycleValue, otherValue: parseValue(p) });
}
