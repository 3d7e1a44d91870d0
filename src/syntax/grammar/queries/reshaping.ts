import type { FromItem } from "../../nodes/queries.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { closeBracket, closeList, openBracket } from "../expressions/brackets.js";
import { parseNestedColumns } from "../expressions/json.js";
import { parseValue } from "../expressions/operators.js";
import { parseKeywordAsValue } from "../expressions/postfix.js";
import { parseName, parseNameList } from "../names.js";
import { acceptAlias, parseAliasedValue } from "./aliases.js";
import { parseMatchRecognize } from "./match-recognize.js";
import { atQueryKeyword, parseQuery } from "./query.js";

export function acceptReshaping(p: Parser, input: FromItem): Node<"ReshapedTable"> | undefined {
  const clause = acceptClause(p);
  return clause && p.finish("ReshapedTable", input.tokenStart, { input, clause, alias: acceptAlias(p) });
}

function acceptClause(p: Parser): Node<"Pivot" | "Unpivot" | "MatchRecognize" | "NestedColumns"> | undefined {
  switch (p.token.value) {
    case "PIVOT":
      return parsePivot(p);
    case "UNPIVOT":
      return parseUnpivot(p);
    case "MATCH_RECOGNIZE":
      return parseMatchRecognize(p);
    case "NESTED":
      return parseNestedColumns(p);
    default:
      return undefined;
  }
}

function parsePivot(p: Parser): Node<"Pivot"> {
  const start = p.advance().index;
  const xml = p.accept("XML");
  openBracket(p);
  const aggregates = p.list(parseAliasedValue);
  p.expect("FOR");
  const columns = parseColumns(p);
  p.expect("IN");
  openBracket(p);
  const values = atQueryKeyword(p) ? [parseQuery(p)] : p.list(p.at("ANY") ? parseKeywordAsValue : parseAliasedValue);
  closeList(p);
  closeBracket(p);
  return p.finish("Pivot", start, { xml, aggregates, columns, values });
}

function parseUnpivot(p: Parser): Node<"Unpivot"> {
  const start = p.advance().index;
  const includesNulls = p.accept("INCLUDE", "NULLS") !== undefined;
  if (!includesNulls) p.accept("EXCLUDE", "NULLS");
  openBracket(p);
  const valueColumns = parseColumns(p);
  p.expect("FOR");
  const labelColumns = parseColumns(p);
  p.expect("IN");
  const items = p.bracketedList(parseUnpivotItem);
  closeBracket(p);
  return p.finish("Unpivot", start, { includesNulls, valueColumns, labelColumns, items });
}

function parseUnpivotItem(p: Parser): Node<"UnpivotItem"> {
  return p.finish("UnpivotItem", p.position, { columns: parseColumns(p), label: p.accept("AS") && parseValue(p) });
}

/** `a` or `(a, b)`. */
export function parseColumns(p: Parser): Node<"Name">[] {
  return p.at("(") ? parseNameList(p) : [parseName(p)];
}
