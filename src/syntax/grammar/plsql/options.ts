import type { RoutineOption } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseValue } from "../expressions/index.js";
import { isIdentifier, parseName, parseNameList, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { atDirective, parseDirective, throughConditionals } from "./conditional.js";

type Name = Node<"Name">;

/** Options of one word, perhaps with NOT before it. */
const FLAGS = words(`
  DETERMINISTIC RESULT_CACHE FORCE FINAL INSTANTIABLE PERSISTABLE SHARD_ENABLE
  IMMUTABLE STABLE VOLATILE STRICT PACKAGE SHIPPABLE FENCED LEAKPROOF
`);
const UNIT_KINDS = words("FUNCTION PROCEDURE PACKAGE TRIGGER TYPE");

/** Each reads what follows its word, and returns the names that it refers to. */
const OPERAND_READERS = new Map<string, (p: Parser) => Name[]>([
  ["PIPELINED", parsePipelined],
  ["AGGREGATE", (p) => [p.expect("USING") && parseName(p)]],
  ["PARALLEL_ENABLE", parsePartitioning],
  ["CLUSTER", parseStreaming],
  ["ORDER", parseStreaming],
  ["RELIES_ON", parseReliesOn],
  ["SQL_MACRO", parseMacroKind],
  ["SHARING", parseSharing],
  ["OID", parseConstant],
  ["COST", parseConstant],
  ["ROWS", parseConstant],
]);

/** The options of a routine, package or type, including those in `$IF` arms. */
export function parseOptions(p: Parser): RoutineOption[] {
  return throughConditionals(parseOptionItems(p)).filter(
    (item) => item.kind === "RoutineOption" || item.kind === "Authid" || item.kind === "AccessibleBy",
  );
}

function parseOptionItems(p: Parser): Node[] {
  const items: Node[] = [];
  for (;;) {
    const item = atDirective(p) ? parseDirective(p, parseOptionItems) : parseOption(p);
    if (!item) return items;
    items.push(item);
  }
}

function parseOption(p: Parser): RoutineOption | undefined {
  const start = p.position;
  if (p.accept("AUTHID")) return p.finish("Authid", start, { rights: p.expectOneOf("DEFINER", "CURRENT_USER") });
  if (p.accept("ACCESSIBLE", "BY"))
    return p.finish("AccessibleBy", start, { accessors: p.bracketedList(parseAccessor) });
  const readOperands = OPERAND_READERS.get(p.token.value);
  if (readOperands) return p.finish("RoutineOption", start, { name: p.advance().value, names: readOperands(p) });
  const name = parseKeywordOption(p);
  return name === undefined ? undefined : p.finish("RoutineOption", start, { name, names: [] });
}

function parseKeywordOption(p: Parser): string | undefined {
  if (p.atAny(FLAGS)) return p.advance().value;
  if (p.at("NOT") && FLAGS.has(p.peek().value)) return `${p.advance().value} ${p.advance().value}`;
  if (p.accept("SECURITY")) return `SECURITY ${p.expectOneOf("DEFINER", "INVOKER").value}`;
  if (p.accept("LANGUAGE")) return `LANGUAGE ${p.expectOneOf("PLPGSQL", "SQL").value}`;
  if (!p.accept("DEFAULT", "COLLATION")) return undefined;
  p.expect("USING_NLS_COMP");
  return "DEFAULT COLLATION";
}

function parseAccessor(p: Parser): Name {
  if (p.atAny(UNIT_KINDS) && isIdentifier(p.peek())) p.advance();
  return parseName(p);
}

function parsePipelined(p: Parser): Name[] {
  if (p.acceptOneOf("ROW", "TABLE")) p.expect("POLYMORPHIC");
  return p.accept("USING") ? [parseName(p)] : [];
}

function parsePartitioning(p: Parser): Name[] {
  if (!p.accept("(")) return [];
  p.expect("PARTITION");
  const argument = parseSimpleName(p);
  p.expect("BY");
  const columns = p.expectOneOf("ANY", "HASH", "RANGE", "VALUE").value === "ANY" ? [] : parseNameList(p);
  p.expect(")");
  return [argument, ...columns];
}

function parseStreaming(p: Parser): Name[] {
  const argument = parseSimpleName(p);
  p.expect("BY");
  return [argument, ...parseNameList(p)];
}

function parseReliesOn(p: Parser): Name[] {
  return p.accept("(", ")") ? [] : parseNameList(p);
}

function parseMacroKind(p: Parser): Name[] {
  if (!p.accept("(")) return [];
  p.accept("TYPE", "=>");
  p.expectOneOf("SCALAR", "TABLE");
  p.expect(")");
  return [];
}

function parseSharing(p: Parser): Name[] {
  p.expect("=");
  p.expectOneOf("METADATA", "NONE");
  return [];
}

function parseConstant(p: Parser): Name[] {
  parseValue(p);
  return [];
}
