import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCreateHead } from "../create-head.js";
import { parseName } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { parseQuery } from "../queries/index.js";
import { acceptTableAction, parseAlteration, TABLE_ACTIONS } from "./alter-table.js";
import { acceptElements, forbidTypes } from "./columns.js";
import { parseUsingIndex } from "./constraints.js";
import { acceptOfType, parseTableProperties } from "./create-table.js";
import { parseOptions } from "./options.js";
import { atPartitionAction, parsePartitionAction } from "./partition-actions.js";
import { pattern, production } from "./pattern.js";
import { name, names, number, query, value } from "./slots.js";
import { extentManagement } from "./storage-clauses.js";
import { editions, TABLE_OPTIONS } from "./table-clauses.js";

const refresh = pattern`REFRESH {
    FAST | COMPLETE | FORCE | ON {DEMAND | COMMIT | STATEMENT | LOAD [DATA MOVEMENT] | DATA MOVEMENT}
  | START WITH ${value} | NEXT ${value} | WITH {PRIMARY KEY | ROWID} | USING {ENFORCED | TRUSTED} CONSTRAINTS
  | USING DEFAULT [MASTER | LOCAL] ROLLBACK SEGMENT | USING [MASTER | LOCAL] ROLLBACK SEGMENT ${name}
}...`;

const VIEW_OPTIONS = pattern`
    ${refresh} | NEVER REFRESH | BUILD IMMEDIATE | BUILD DEFERRED | USING NO INDEX | FOR UPDATE
  | ON PREBUILT TABLE [{WITH | WITHOUT} REDUCED PRECISION]
  | ENABLE QUERY REWRITE | DISABLE QUERY REWRITE | ENABLE ON QUERY COMPUTATION | DISABLE ON QUERY COMPUTATION
  | ENABLE CONCURRENT REFRESH | DISABLE CONCURRENT REFRESH
  | ${editions} | ${TABLE_OPTIONS}`;
const VIEW_ACTIONS = pattern`
    COMPILE | CONSIDER FRESH | ${production(pattern`USING INDEX`, (p) => parseUsingIndex(p))}
  | MODIFY SCOPE FOR ( ${name} ) IS ${name} | ${TABLE_ACTIONS}`;

const logged = pattern`{OBJECT ID | PRIMARY KEY | ROWID | SEQUENCE | COMMIT SCN} [${names}] | ${names}`;
const LOG_CLAUSES = pattern`
    WITH ${logged},... | ADD ${logged},... | INCLUDING NEW VALUES | EXCLUDING NEW VALUES | MOVE | ${extentManagement}
  | PURGE {IMMEDIATE [SYNCHRONOUS | ASYNCHRONOUS] | START WITH ${value} | NEXT ${value} | REPEAT ${value}}...
  | FOR {FAST REFRESH | SYNCHRONOUS REFRESH USING ${name}} | ${TABLE_OPTIONS}`;

const ZONEMAP_CLAUSES = pattern`{
    SCALE ${number} | ${refresh} | {ENABLE | DISABLE} PRUNING | COMPILE | REBUILD | UNUSABLE | ${names}
  | ON [TABLE | MATERIALIZED VIEW] ${name} ${names} | AS ${query} | ${TABLE_OPTIONS}
}...`;

export function parseCreateMaterialized(p: Parser): Node {
  const start = p.position;
  const head = parseCreateHead(p);
  const kind = parseKind(p);
  const ifNotExists = acceptExistenceCondition(p);
  if (kind === "LOG") return finishLog(p, start, "CREATE");
  if (kind === "ZONEMAP") return finishZonemap(p, start, "CREATE");
  const name = parseName(p);
  const ofType = acceptOfType(p);
  const elements = acceptElements(p);
  forbidTypes(p, elements);
  const { options, partitioning, distribution } = parseTableProperties(p, VIEW_OPTIONS);
  const usingIndex = p.at("USING") ? parseUsingIndex(p) : undefined;
  options.push(...parseOptions(p, VIEW_OPTIONS));
  p.expect("AS");
  return p.finish("CreateMaterializedView", start, {
    head,
    ifNotExists,
    name,
    ofType,
    ...elements,
    options,
    partitioning,
    distribution,
    usingIndex,
    query: parseQuery(p),
  });
}

export function parseAlterMaterialized(p: Parser): Node {
  const start = p.position;
  p.expect("ALTER");
  const kind = parseKind(p);
  if (kind === "VIEW") {
    const parts = parseAlteration(p, (p) => acceptTableAction(p, VIEW_ACTIONS, VIEW_OPTIONS));
    return p.finish("AlterMaterializedView", start, parts);
  }
  acceptExistenceCondition(p);
  return kind === "LOG" ? finishLog(p, start, "ALTER") : finishZonemap(p, start, "ALTER");
}

/** SNAPSHOT is the older word for MATERIALIZED VIEW. */
function parseKind(p: Parser): "VIEW" | "LOG" | "ZONEMAP" {
  if (p.accept("MATERIALIZED", "ZONEMAP")) return "ZONEMAP";
  if (!p.accept("SNAPSHOT")) p.expect("MATERIALIZED", "VIEW");
  const isLog = p.at("LOG") && ["ON", "FORCE", "IF"].includes(p.peek().value);
  return isLog && p.advance() ? "LOG" : "VIEW";
}

function finishLog(p: Parser, start: number, verb: "CREATE" | "ALTER"): Node<"MaterializedViewLog"> {
  p.accept("FORCE");
  p.expect("ON");
  const table = parseName(p);
  if (verb === "ALTER" && atPartitionAction(p)) parsePartitionAction(p);
  parseTableProperties(p, LOG_CLAUSES);
  return p.finish("MaterializedViewLog", start, { verb, table });
}

function finishZonemap(p: Parser, start: number, verb: "CREATE" | "ALTER"): Node<"MaterializedZonemap"> {
  const name = parseName(p);
  ZONEMAP_CLAUSES.expect(p);
  return p.finish("MaterializedZonemap", start, { verb, name });
}
