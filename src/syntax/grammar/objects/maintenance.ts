import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression } from "../expressions/index.js";
import { isIdentifier, parseName, parseNameList, parseSimpleName } from "../names.js";
import { expectNumber } from "./clauses.js";
import { acceptPhrase, expectPhrase, phrases } from "./phrases.js";

const ANALYZE_ACTIONS = phrases(`
  COMPUTE STATISTICS, COMPUTE SYSTEM STATISTICS, DELETE STATISTICS, DELETE SYSTEM STATISTICS, ESTIMATE STATISTICS,
  ESTIMATE SYSTEM STATISTICS, LIST CHAINED ROWS, VALIDATE REF UPDATE, VALIDATE STRUCTURE
`);
const ANALYZE_OPTIONS = phrases(`
  CASCADE, COMPLETE, FAST, FOR ALL COLUMNS, FOR ALL INDEXED COLUMNS, FOR ALL INDEXES, FOR ALL LOCAL INDEXES, FOR TABLE,
  OFFLINE, ONLINE, PERCENT, ROWS, SET DANGLING TO NULL
`);
const PURGED = phrases("DBA_RECYCLEBIN, INDEX, RECYCLEBIN, TABLE, TABLESPACE, TABLESPACE SET, USER_RECYCLEBIN");

export function parseAnalyze(p: Parser): Node<"Analyze"> {
  const start = p.position;
  p.expect("ANALYZE");
  const objectType = p.acceptOneOf("TABLE", "INDEX", "CLUSTER")?.value;
  if (objectType === undefined) p.accept("VERBOSE");
  const name = objectType === undefined && p.atStatementEnd ? undefined : parseName(p);
  if (p.acceptOneOf("PARTITION", "SUBPARTITION") && p.accept("FOR")) p.bracketedList(parseExpression);
  else if (p.at("(")) parseNameList(p);
  return p.finish("Analyze", start, { objectType, name, action: objectType ? parseAnalyzeAction(p) : undefined });
}

function parseAnalyzeAction(p: Parser): Node<"AnalyzeAction"> {
  const start = p.position;
  const name = expectPhrase(p, ANALYZE_ACTIONS, "COMPUTE STATISTICS or another action");
  for (;;) {
    if (acceptPhrase(p, ANALYZE_OPTIONS)) continue;
    if (p.acceptOneOf("SAMPLE", "SIZE")) expectNumber(p);
    else if (p.accept("INTO")) parseName(p);
    else if (p.accept("FOR", "COLUMNS")) parseAnalyzedColumns(p);
    else return p.finish("AnalyzeAction", start, { name });
  }
}

function parseAnalyzedColumns(p: Parser): void {
  do {
    if (p.accept("SIZE")) expectNumber(p);
    else parseName(p);
  } while (p.accept(",") || (isIdentifier(p.token) && !p.at("SAMPLE")) || p.at("SIZE"));
}

export function parsePurge(p: Parser): Node<"Purge"> {
  const start = p.position;
  p.expect("PURGE");
  const objectType = expectPhrase(p, PURGED, "TABLE, INDEX, TABLESPACE or RECYCLEBIN");
  const name = objectType.endsWith("RECYCLEBIN") ? undefined : parseName(p);
  if (objectType.startsWith("TABLESPACE") && p.accept("USER")) parseSimpleName(p);
  return p.finish("Purge", start, { objectType, name });
}

export function parseReindex(p: Parser): Node<"Reindex"> {
  const start = p.position;
  p.expect("REINDEX");
  const objectType = p.expectOneOf("INDEX", "TABLE", "DATABASE", "SYSTEM").value;
  p.accept("CONCURRENTLY");
  const name = parseName(p);
  if (p.accept("PARTITION")) parseSimpleName(p);
  p.accept("FORCE");
  return p.finish("Reindex", start, { objectType, name });
}

export function parseRefresh(p: Parser): Node<"RefreshMaterializedView"> {
  const start = p.position;
  p.expect("REFRESH");
  p.accept("INCREMENTAL");
  p.expect("MATERIALIZED", "VIEW");
  return p.finish("RefreshMaterializedView", start, { name: parseName(p) });
}
