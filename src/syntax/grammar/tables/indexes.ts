import type { TableOption } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCreateHead } from "../create-head.js";
import { parseExpression } from "../expressions/index.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { parseOptions } from "./options.js";
import { parseIndexPartitioning } from "./partitions.js";
import { keyword } from "./slots.js";
import { INDEX_OPTIONS } from "./table-clauses.js";

interface IndexProperties {
  options: TableOption[];
  partitioning: Node<"IndexPartitioning"> | undefined;
}

export function parseCreateIndex(p: Parser): Node<"CreateIndex"> {
  const start = p.position;
  const head = parseCreateHead(p);
  p.expect("INDEX");
  const concurrently = p.peek().value === "ON" ? undefined : p.accept("CONCURRENTLY");
  const ifNotExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const leading = p.at("ILM") ? parseOptions(p, INDEX_OPTIONS) : [];
  p.expect("ON");
  const isOnCluster = p.accept("CLUSTER") !== undefined;
  const table = parseName(p);
  const alias = !isOnCluster && !p.at("USING") && p.peek().value === "(" ? acceptAlias(p) : undefined;
  const method = acceptMethod(p);
  const keys = isOnCluster ? [] : p.bracketedList(parseIndexKey);
  const join = p.at("FROM") ? parseIndexJoin(p) : undefined;
  const { options, partitioning } = parseIndexProperties(p);
  return p.finish("CreateIndex", start, {
    head,
    concurrently,
    ifNotExists,
    name,
    table,
    alias,
    isOnCluster,
    method,
    keys,
    join,
    partitioning,
    options: [...leading, ...options],
    where: p.accept("WHERE") && parseExpression(p),
  });
}

export function parseIndexProperties(p: Parser): IndexProperties {
  const options = parseOptions(p, INDEX_OPTIONS);
  if (!p.at("LOCAL") && !p.at("GLOBAL")) return { options, partitioning: undefined };
  const partitioning = parseIndexPartitioning(p);
  return { options: [...options, ...parseOptions(p, INDEX_OPTIONS)], partitioning };
}

function acceptAlias(p: Parser): Node<"Name"> | undefined {
  return isIdentifier(p.token) ? parseSimpleName(p) : undefined;
}

function acceptMethod(p: Parser): Node<"CreateIndex">["parts"]["method"] {
  if (!p.accept("USING")) return undefined;
  keyword.expect(p);
  return p.previous;
}

function parseIndexKey(p: Parser): Node<"IndexKey"> {
  const start = p.position;
  const expression = parseExpression(p);
  const direction = p.acceptOneOf("ASC", "DESC");
  const nulls = p.accept("NULLS") && p.expectOneOf("FIRST", "LAST");
  const column = expression.kind === "Name" ? expression : undefined;
  return p.finish("IndexKey", start, { expression, column, direction, nulls });
}

function parseIndexJoin(p: Parser): Node<"IndexJoin"> {
  const start = p.position;
  p.expect("FROM");
  const tables = p.list(() => {
    const table = parseName(p);
    acceptAlias(p);
    return table;
  });
  p.expect("WHERE");
  return p.finish("IndexJoin", start, { tables, condition: parseExpression(p) });
}
