import type { TableOption } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCreateHead } from "../create-head.js";
import { parseName, parseNameList } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { parseQuery } from "../queries/index.js";
import { acceptElements, requireTypes } from "./columns.js";
import { atConstraintSwitch, parseModifyConstraint } from "./constraint-actions.js";
import { acceptOption, parseOptions } from "./options.js";
import { parseBound, parsePartitioning } from "./partitions.js";
import { type Pattern, pattern, production } from "./pattern.js";
import { name } from "./slots.js";
import { TABLE_OPTIONS } from "./table-clauses.js";

const COMMIT_ACTIONS = pattern`DELETE ROWS | PRESERVE ROWS | DROP DEFINITION | PRESERVE DEFINITION | DROP`;
const DISTRIBUTION_METHODS = pattern`HASH | REPLICATION | RANGE | LIST`;
const SLICES = pattern`
  ( {SLICE ${name} ${production(pattern`VALUES`, (p) => parseBound(p))} [DATANODE ${name}]},... ) | SLICE REFERENCES ${name}`;
const TRUNCATE_OPTIONS = pattern`
    PRESERVE {MATERIALIZED VIEW | SNAPSHOT} LOG | PURGE [{MATERIALIZED VIEW | SNAPSHOT} LOG]
  | DROP STORAGE | DROP ALL STORAGE | REUSE STORAGE | CASCADE`;

export interface TableProperties {
  options: TableOption[];
  onCommit: Node<"OnCommit"> | undefined;
  partitioning: Node<"Partitioning"> | undefined;
  distribution: Node<"Distribution"> | undefined;
  constraintChanges: Node<"ModifyConstraint">[];
}

export function parseCreateTable(p: Parser): Node<"CreateTable"> {
  const start = p.position;
  const head = parseCreateHead(p);
  p.expect("TABLE");
  const ifNotExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const leading = p.at("SHARING") ? parseOptions(p, TABLE_OPTIONS) : [];
  const ofType = acceptOfType(p);
  if (ofType) leading.push(...parseOptions(p, TABLE_OPTIONS));
  const elements = acceptElements(p);
  const properties = parseTableProperties(p, TABLE_OPTIONS);
  properties.options.unshift(...leading);
  const query = p.accept("AS") ? parseQuery(p) : undefined;
  if (!query && !ofType) {
    const isCopy = properties.options.some((option) => option.parts.name === "FOR EXCHANGE WITH TABLE");
    if (elements.elements.length === 0 && !isCopy) p.fail('"(" or AS');
    requireTypes(p, elements);
  }
  return p.finish("CreateTable", start, { head, ifNotExists, name, ofType, ...elements, ...properties, query });
}

export function acceptOfType(p: Parser): Node<"OfType"> | undefined {
  const start = p.position;
  return p.accept("OF") && p.finish("OfType", start, { name: parseName(p) });
}

/** The clauses after a table's columns. Oracle takes them in nearly any order. */
export function parseTableProperties(p: Parser, clauses: Pattern): TableProperties {
  const properties: TableProperties = {
    options: [],
    onCommit: undefined,
    partitioning: undefined,
    distribution: undefined,
    constraintChanges: [],
  };
  while (!p.atStatementEnd && acceptProperty(p, clauses, properties));
  return properties;
}

function acceptProperty(p: Parser, clauses: Pattern, table: TableProperties): boolean {
  const option = acceptOption(p, clauses);
  if (option) table.options.push(option);
  else if (!table.onCommit && p.at("ON")) table.onCommit = parseOnCommit(p);
  else if (!table.partitioning && p.at("PARTITION")) table.partitioning = parsePartitioning(p);
  else if (!table.distribution && p.at("DISTRIBUTE")) table.distribution = parseDistribution(p);
  else if (atConstraintSwitch(p)) table.constraintChanges.push(parseModifyConstraint(p));
  else return false;
  return true;
}

/** The brackets that describe the table in which a nested table's rows are stored. */
export function parseStorageTable(p: Parser): void {
  p.enter();
  p.expect("(");
  acceptElements(p);
  parseTableProperties(p, TABLE_OPTIONS);
  p.expect(")");
  p.leave();
}

function parseOnCommit(p: Parser): Node<"OnCommit"> {
  const start = p.position;
  p.expect("ON", "COMMIT");
  return p.finish("OnCommit", start, { action: COMMIT_ACTIONS.expect(p) });
}

function parseDistribution(p: Parser): Node<"Distribution"> {
  const start = p.position;
  p.expect("DISTRIBUTE", "BY");
  const method = DISTRIBUTION_METHODS.expect(p) as Node<"Distribution">["parts"]["method"];
  const columns = method === "REPLICATION" ? [] : parseNameList(p);
  if (method === "RANGE" || method === "LIST") SLICES.accept(p);
  return p.finish("Distribution", start, { method, columns });
}

export function parseTruncate(p: Parser): Node<"Truncate"> {
  const start = p.position;
  p.expect("TRUNCATE");
  const object = p.expectOneOf("TABLE", "CLUSTER").value === "TABLE" ? "TABLE" : "CLUSTER";
  return p.finish("Truncate", start, { object, name: parseName(p), options: parseOptions(p, TRUNCATE_OPTIONS) });
}
