import type { PartitionLevel } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { isIdentifier, parseName } from "../names.js";
import { words } from "../words.js";
import { parseOptions } from "./options.js";
import { PARTITION_OPTIONS, parseBound, parsePartition, parsePartitioning, parseSubpartition } from "./partitions.js";
import { pattern, production } from "./pattern.js";
import { expression, name, value } from "./slots.js";
import { bracket, extentManagement } from "./storage-clauses.js";
import { lobParameter } from "./table-clauses.js";
import { parseIndexProperties } from "./indexes.js";

const VERBS = words("ADD DROP TRUNCATE SPLIT MERGE EXCHANGE MODIFY MOVE RENAME COALESCE REBUILD");
const LEVELS = words("PARTITION PARTITIONS SUBPARTITION SUBPARTITIONS");
const WITH_SEVERAL_TARGETS = words("DROP TRUNCATE MERGE");

const values = pattern`( ${value},... )`;
const bound = production(pattern`VALUES`, (p) => parseBound(p));
const partition = production(pattern`PARTITION`, (p) => parsePartition(p));
const subpartition = production(pattern`SUBPARTITION`, (p) => parseSubpartition(p));
const indexChange = pattern`
  ${name} [( {${partition} | ${subpartition}},... )] ${production(pattern`LOCAL`, (p) => parseIndexProperties(p))}`;
const SPLIT_POINT = pattern`AT ${values} | ${bound}`;

/** What can follow any action that moves rows. */
export const MAINTENANCE_OPTIONS = pattern`
    UPDATE GLOBAL {INDEXES | INDEX} | INVALIDATE GLOBAL INDEXES | UPDATE INDEXES [( ${indexChange},... )]
  | INCLUDING ROWS WHERE ${expression} | ONLINE | ALLOW CLUSTERING | DISALLOW CLUSTERING`;

const ACTION_OPTIONS = pattern`
    ${MAINTENANCE_OPTIONS} | ${extentManagement} | ${PARTITION_OPTIONS}
  | DROP STORAGE | DROP ALL STORAGE | REUSE STORAGE | CASCADE | BEFORE ${name}
  | INCLUDING INDEXES | EXCLUDING INDEXES | WITH VALIDATION | WITHOUT VALIDATION | EXCEPTIONS INTO ${name}
  | ADD ${bound} | DROP ${bound} | ADD ${subpartition},... | COALESCE [SUBPARTITION] [CLEANUP] [ONLY]
  | UNUSABLE LOCAL INDEXES | REBUILD UNUSABLE LOCAL INDEXES | UPDATE BLOCK REFERENCES
  | MODIFY LOB ( ${name} ) ${bracket} ${lobParameter}... )
  | DEPENDENT TABLES ( {${name} ( ${partition},... )},... )`;

export function atPartitionAction(p: Parser): boolean {
  const level = p.peek().value;
  return LEVELS.has(level) && p.atAny(level.endsWith("S") ? WITH_SEVERAL_TARGETS : VERBS);
}

export function parsePartitionAction(p: Parser): Node<"PartitionAction" | "ModifyPartitioning"> {
  const start = p.position;
  const verb = p.advance();
  if (verb.value === "MODIFY" && p.at("PARTITION", "BY")) {
    const partitioning = parsePartitioning(p);
    return p.finish("ModifyPartitioning", start, { partitioning, options: parseOptions(p, ACTION_OPTIONS) });
  }
  const level: PartitionLevel = p.token.value.startsWith("SUB") ? "SUBPARTITION" : "PARTITION";
  return p.finish("PartitionAction", start, {
    verb,
    level,
    targets: verb.value === "ADD" ? [] : parseTargets(p, verb.value),
    partitions: parseNewPartitions(p, verb.value, level),
    other: parseOther(p, verb.value),
    options: parseOptions(p, ACTION_OPTIONS),
  });
}

function parseTargets(p: Parser, verb: string): Node<"Name">[] {
  const targets: Node<"Name">[] = [];
  do {
    if (p.atAny(LEVELS)) p.advance();
    if (verb === "COALESCE") break;
    if (p.accept("FOR")) values.expect(p);
    else if (verb === "EXCHANGE" && p.at("(")) targets.push(...p.bracketedList(parseName));
    else targets.push(parseName(p));
  } while (WITH_SEVERAL_TARGETS.has(verb) && atFurtherTarget(p) && p.advance());
  return targets;
}

/** A comma may instead lead to another action, in GaussDB's syntax. */
function atFurtherTarget(p: Parser): boolean {
  if (!p.at(",") && !p.at("TO")) return false;
  const next = p.peek();
  return next.value === "FOR" || (isIdentifier(next) && !(VERBS.has(next.value) && LEVELS.has(p.peek(2).value)));
}

function parseNewPartitions(p: Parser, verb: string, level: PartitionLevel): Node<"Partition" | "Subpartition">[] {
  const parseOne: (p: Parser) => Node<"Partition" | "Subpartition"> =
    level === "PARTITION" ? parsePartition : parseSubpartition;
  if (verb === "MERGE") return p.accept("INTO") ? [parseOne(p)] : [];
  if (verb === "SPLIT") {
    if (!p.at("INTO")) SPLIT_POINT.expect(p);
    return p.accept("INTO") ? p.bracketedList(parseOne) : [];
  }
  if (verb !== "ADD") return [];
  const partitions = [parseOne(p)];
  while (p.at(",", level) && p.advance()) partitions.push(parseOne(p));
  return partitions;
}

function parseOther(p: Parser, verb: string): Node<"Name"> | undefined {
  if (verb === "RENAME") p.expect("TO");
  else if (verb === "EXCHANGE") p.expect("WITH", "TABLE");
  else return undefined;
  return parseName(p);
}
