import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { closeList, openBracket } from "../expressions/brackets.js";
import { parseConditionalList } from "../expressions/conditional.js";
import { parseExpression } from "../expressions/operators.js";
import { parseName } from "../names.js";
import { atQuery, parseQuery, parseValues } from "../queries/query.js";
import { parseTargetTable } from "../queries/tables.js";
import { parseSetClause } from "./changes.js";
import { acceptLogErrors, acceptReturning } from "./clauses.js";

export function parseInsert(p: Parser): Node<"Insert" | "MultiTableInsert"> {
  const start = p.expect("INSERT").index;
  if (p.at("ALL") || p.at("FIRST") || p.at("WHEN")) return parseMultiTableInsert(p, start);
  p.expect("INTO");
  return p.finish("Insert", start, {
    target: parseTargetTable(p),
    columns: acceptColumnList(p),
    source: parseSource(p),
    returning: acceptReturning(p),
    logErrors: acceptLogErrors(p),
  });
}

export function acceptColumnList(p: Parser): Node<"ColumnList"> | undefined {
  if (!p.at("(") || atQuery(p)) return undefined;
  const start = openBracket(p);
  const names = parseConditionalList(p, parseName);
  closeList(p);
  return p.finish("ColumnList", start, { names });
}

function parseSource(p: Parser): Node<"Values" | "Query" | "SetClause"> {
  if (p.at("VALUES")) return parseValues(p);
  if (p.at("SET")) return parseSetClause(p);
  if (p.accept("BY")) p.expectOneOf("NAME", "POSITION");
  return atQuery(p) ? parseQuery(p) : p.fail("VALUES or a query");
}

function parseMultiTableInsert(p: Parser, start: number): Node<"MultiTableInsert"> {
  const mode = p.acceptOneOf("ALL", "FIRST");
  const targets = p.at("WHEN") ? [] : parseTargets(p);
  const branches: Node<"InsertBranch">[] = [];
  while (p.at("WHEN")) branches.push(parseBranch(p));
  if (branches.length > 0 && p.at("ELSE")) branches.push(parseBranch(p));
  return p.finish("MultiTableInsert", start, { mode, targets, branches, query: parseQuery(p) });
}

function parseBranch(p: Parser): Node<"InsertBranch"> {
  const keyword = p.advance();
  const condition = keyword.value === "WHEN" ? parseExpression(p) : undefined;
  if (condition) p.expect("THEN");
  return p.finish("InsertBranch", keyword.index, { condition, targets: parseTargets(p) });
}

function parseTargets(p: Parser): Node<"InsertInto">[] {
  const targets: Node<"InsertInto">[] = [];
  do targets.push(parseTarget(p));
  while (p.at("INTO"));
  return targets;
}

function parseTarget(p: Parser): Node<"InsertInto"> {
  return p.finish("InsertInto", p.expect("INTO").index, {
    target: parseTargetTable(p),
    columns: acceptColumnList(p),
    values: p.at("VALUES") ? parseValues(p) : undefined,
    logErrors: acceptLogErrors(p),
  });
}
