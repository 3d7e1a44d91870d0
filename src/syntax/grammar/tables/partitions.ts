import type { Expression } from "../../nodes/expressions.js";
import type { PartitionLevel, PartitionMethod } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseValue } from "../expressions/index.js";
import { isIdentifier, parseName, parseNameList } from "../names.js";
import { words } from "../words.js";
import { parseOptions } from "./options.js";
import { pattern } from "./pattern.js";
import { names } from "./slots.js";
import { storeIn } from "./storage-clauses.js";
import { INDEX_OPTIONS, TABLE_OPTIONS } from "./table-clauses.js";

export const PARTITION_OPTIONS = pattern`${TABLE_OPTIONS} | ${INDEX_OPTIONS} | ${storeIn}`;
const SCHEME_OPTIONS = pattern`${storeIn} | TRANSITION ${names}`;
const METHODS = pattern`RANGE | LIST | HASH | REFERENCE | SYSTEM | CONSISTENT HASH | DIRECTORY`;
const AFTER_NAME = words("VALUES , )");

export function parsePartitioning(p: Parser): Node<"Partitioning"> {
  const start = p.position;
  const method = parseMethod(p, "PARTITION");
  const keys = method === "SYSTEM" ? [] : parseNameList(p);
  const interval = method === "RANGE" ? acceptInterval(p) : undefined;
  const automatic = method === "LIST" ? p.accept("AUTOMATIC") : undefined;
  const options = parseOptions(p, SCHEME_OPTIONS);
  let count = acceptCount(p, "PARTITION");
  const subpartitioning = p.at("SUBPARTITION") ? parseSubpartitioning(p) : undefined;
  count ??= acceptCount(p, "PARTITION");
  const needsList = method === "RANGE" || (method === "LIST" && !automatic);
  return p.finish("Partitioning", start, {
    method,
    columns: method === "REFERENCE" ? [] : keys,
    constraint: method === "REFERENCE" ? keys[0] : undefined,
    interval,
    automatic,
    count,
    subpartitioning,
    partitions: needsList || p.at("(") ? p.bracketedList(parsePartition) : [],
    options,
  });
}

export function parseIndexPartitioning(p: Parser): Node<"IndexPartitioning"> {
  const start = p.position;
  const scope = p.expectOneOf("LOCAL", "GLOBAL").value === "LOCAL" ? "LOCAL" : "GLOBAL";
  const method = scope === "GLOBAL" && p.at("PARTITION") ? parseMethod(p, "PARTITION") : undefined;
  const columns = method ? parseNameList(p) : [];
  const count = acceptCount(p, "PARTITION");
  const options = parseOptions(p, storeIn);
  const partitions = method === "RANGE" || p.at("(") ? p.bracketedList(parsePartition) : [];
  return p.finish("IndexPartitioning", start, { scope, method, columns, count, partitions, options });
}

function parseMethod(p: Parser, level: PartitionLevel): PartitionMethod {
  p.expect(level, "BY");
  return METHODS.expect(p) as PartitionMethod;
}

function acceptInterval(p: Parser): Node<"PartitionInterval"> | undefined {
  const start = p.position;
  if (!p.accept("INTERVAL")) return undefined;
  p.expect("(");
  const value = parseValue(p);
  p.expect(")");
  return p.finish("PartitionInterval", start, { value });
}

function acceptCount(p: Parser, level: PartitionLevel): Node<"PartitionCount"> | undefined {
  const start = p.position;
  if (!p.accept(`${level}S`)) return undefined;
  const { kind, text } = p.token;
  if (kind !== "Number" && kind !== "Placeholder" && !p.at("AUTO")) p.fail("a number");
  p.advance();
  const count = kind === "Number" ? Number(text) : undefined;
  return p.finish("PartitionCount", start, { level, count, options: parseOptions(p, storeIn) });
}

function parseSubpartitioning(p: Parser): Node<"Subpartitioning"> {
  const start = p.position;
  const method = parseMethod(p, "SUBPARTITION");
  const columns = parseNameList(p);
  const count = acceptCount(p, "SUBPARTITION");
  const template = p.at("SUBPARTITION") ? parseTemplate(p) : undefined;
  return p.finish("Subpartitioning", start, { method, columns, count, template });
}

export function parseTemplate(p: Parser): Node<"SubpartitionTemplate"> {
  const start = p.position;
  p.expect("SUBPARTITION", "TEMPLATE");
  const isListed = !(p.token.kind === "Number" ? p.advance() : p.accept("(", ")"));
  return p.finish("SubpartitionTemplate", start, { subpartitions: isListed ? p.bracketedList(parseSubpartition) : [] });
}

export function parsePartition(p: Parser): Node<"Partition"> {
  const start = p.position;
  const parts = parseDescription(p, "PARTITION");
  return p.finish("Partition", start, { ...parts, subpartitions: acceptSubpartitions(p) });
}

export function parseSubpartition(p: Parser): Node<"Subpartition"> {
  const start = p.position;
  return p.finish("Subpartition", start, { ...parseDescription(p, "SUBPARTITION"), subpartitions: undefined });
}

function parseDescription(p: Parser, level: PartitionLevel): Omit<Node<"Partition">["parts"], "subpartitions"> {
  p.expect(level);
  return {
    name: atPartitionName(p) ? parseName(p) : undefined,
    bound: p.at("VALUES") ? parseBound(p) : undefined,
    options: parseOptions(p, PARTITION_OPTIONS),
  };
}

function atPartitionName(p: Parser): boolean {
  if (!isIdentifier(p.token)) return false;
  if (p.token.kind !== "Word" || AFTER_NAME.has(p.peek().value)) return true;
  return !p.at("SUBPARTITIONS") && !PARTITION_OPTIONS.opens(p);
}

function acceptSubpartitions(p: Parser): Node<"PartitionList" | "PartitionCount"> | undefined {
  const start = p.position;
  if (!p.at("(")) return acceptCount(p, "SUBPARTITION");
  return p.finish("PartitionList", start, { subpartitions: p.bracketedList(parseSubpartition) });
}

export function parseBound(p: Parser): Node<"PartitionBound"> {
  const start = p.position;
  p.expect("VALUES");
  const isRange = p.accept("LESS") !== undefined;
  if (isRange) p.expect("THAN");
  return p.finish("PartitionBound", start, { isRange, values: p.bracketedList(parseBoundValue) });
}

function parseBoundValue(p: Parser): Expression | Node<"BoundKeyword"> {
  const start = p.position;
  const keyword = p.acceptOneOf("MAXVALUE", "DEFAULT");
  return keyword ? p.finish("BoundKeyword", start, { keyword }) : parseValue(p);
}
