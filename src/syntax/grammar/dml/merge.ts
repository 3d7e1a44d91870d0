import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseJoinOn } from "../queries/from.js";
import { parseValues } from "../queries/query.js";
import { acceptWhere } from "../queries/select.js";
import { parseTableReference, parseTargetTable } from "../queries/tables.js";
import { parseSetClause } from "./changes.js";
import { acceptLogErrors, acceptReturning } from "./clauses.js";
import { acceptColumnList } from "./insert.js";

export function parseMerge(p: Parser): Node<"Merge"> {
  const start = p.expect("MERGE", "INTO").index;
  const target = parseTargetTable(p);
  const source = p.at("ON") ? undefined : p.expect("USING") && parseTableReference(p);
  const on = parseJoinOn(p);
  const earlyInsert = p.at("WHEN", "NOT") ? parseMergeInsert(p) : undefined;
  const update = p.at("WHEN") || !earlyInsert ? parseMergeUpdate(p) : undefined;
  const insert = earlyInsert ?? (p.at("WHEN") ? parseMergeInsert(p) : undefined);
  const returning = acceptReturning(p);
  return p.finish("Merge", start, { target, source, on, update, insert, returning, logErrors: acceptLogErrors(p) });
}

function parseMergeUpdate(p: Parser): Node<"MergeUpdate"> {
  const start = p.expect("WHEN", "MATCHED").index;
  p.expect("THEN", "UPDATE");
  return p.finish("MergeUpdate", start, {
    set: parseSetClause(p),
    where: acceptWhere(p),
    delete: p.at("DELETE") ? parseMergeDelete(p) : undefined,
  });
}

function parseMergeDelete(p: Parser): Node<"MergeDelete"> {
  return p.finish("MergeDelete", p.advance().index, { where: acceptWhere(p) ?? p.fail("WHERE") });
}

function parseMergeInsert(p: Parser): Node<"MergeInsert"> {
  const start = p.expect("WHEN", "NOT", "MATCHED").index;
  p.expect("THEN", "INSERT");
  return p.finish("MergeInsert", start, {
    columns: acceptColumnList(p),
    values: parseValues(p),
    where: acceptWhere(p),
  });
}
