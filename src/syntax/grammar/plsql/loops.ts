import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression, parsePostfixExpression, parseValue } from "../expressions/index.js";
import { isIdentifier, parseSimpleName } from "../names.js";
import { parseQuery } from "../queries/index.js";
import { words } from "../words.js";
import { parseEndOf } from "./blocks.js";
import { parseExecuteImmediate } from "./cursors.js";
import { parseDeclaredType, parseNullability } from "./declared-types.js";
import { parseForeachControl } from "./gaussdb.js";
import { parseHeader } from "./recovery.js";
import { parseStatements, sqlProductionAt } from "./statements.js";

const LOOP = words("LOOP");
const COLLECTION_CONTROLS = words("INDICES VALUES PAIRS");
/** After one of these, REVERSE, REPEAT or EXECUTE is a name. */
const NAME_FOLLOWERS = words(".. . , LOOP");

export function parseLoop(p: Parser): Node<"Loop"> {
  const { position: start, token: opener } = p;
  const control = p.accept("LOOP") ? undefined : parseHeader(p, parseLoopControl, LOOP);
  const statements = parseStatements(p, "LOOP");
  return p.finish("Loop", start, { control, statements, end: parseEndOf(p, "LOOP", opener) });
}

function parseForControl(p: Parser): Node<"ForControl"> {
  const start = p.position;
  p.expect("FOR");
  const iterands = p.list(parseIterand);
  p.expect("IN");
  return p.finish("ForControl", start, { iterands, iterations: p.list(parseIteration) });
}

export function parseForall(p: Parser): Node<"Forall"> {
  const start = p.position;
  p.advance();
  const index = parseIterand(p);
  p.expect("IN");
  const bounds = parseIterationSource(p);
  const saveStart = p.position;
  const saveExceptions = p.accept("SAVE", "EXCEPTIONS") && p.finish("SaveExceptions", saveStart, {});
  const parseStatement = p.at("EXECUTE") ? parseExecuteImmediate : sqlProductionAt(p);
  const statement = parseStatement ? parseStatement(p) : p.fail("INSERT, UPDATE, DELETE, MERGE or EXECUTE IMMEDIATE");
  return p.finish("Forall", start, { index, bounds, saveExceptions, statement });
}

function parseLoopControl(p: Parser): Node<"WhileControl" | "ForControl" | "ForeachControl"> {
  const start = p.position;
  if (p.accept("WHILE")) return p.finish("WhileControl", start, { condition: parseExpression(p) });
  return p.at("FOREACH") ? parseForeachControl(p) : parseForControl(p);
}

function parseIterand(p: Parser): Node<"Iterand"> {
  const start = p.position;
  const name = parseSimpleName(p);
  const mutability = p.acceptOneOf("MUTABLE", "IMMUTABLE");
  const type = isIdentifier(p.token) ? parseDeclaredType(p) : undefined;
  if (type) parseNullability(p);
  return p.finish("Iterand", start, { name, mutability, type });
}

function parseIteration(p: Parser): Node<"Iteration"> {
  const start = p.position;
  const reverse = atKeyword(p, "REVERSE") ? p.advance() : undefined;
  const repeat = atKeyword(p, "REPEAT") ? p.advance() : undefined;
  const source = parseIterationSource(p);
  const stopCondition = p.accept("WHILE") && parseExpression(p);
  const when = p.accept("WHEN") && parseExpression(p);
  return p.finish("Iteration", start, { reverse, repeat, source, while: stopCondition, when });
}

function parseIterationSource(p: Parser): Node {
  const start = p.position;
  if (p.atAny(COLLECTION_CONTROLS) && p.peek().value === "OF") return parseCollectionIteration(p);
  if (p.at("SELECT") || p.at("WITH")) return parseQuery(p);
  if (atKeyword(p, "EXECUTE")) return parseExecuteImmediate(p);
  if (p.at("(", "EXECUTE", "IMMEDIATE")) return parseBracketedDynamicSql(p);
  const low = parseExpression(p);
  if (!p.accept("..")) return low;
  const high = parseValue(p);
  return p.finish("IterationRange", start, { low, high, step: p.accept("BY") && parseValue(p) });
}

function parseCollectionIteration(p: Parser): Node<"CollectionIteration"> {
  const start = p.position;
  const keyword = p.advance();
  p.advance();
  const collection = p.at("(", "EXECUTE", "IMMEDIATE") ? parseBracketedDynamicSql(p) : parsePostfixExpression(p);
  const low = p.accept("BETWEEN") && parseValue(p);
  const high = low && p.expect("AND") && parseValue(p);
  return p.finish("CollectionIteration", start, { keyword, collection, low, high });
}

function parseBracketedDynamicSql(p: Parser): Node<"ExecuteImmediate"> {
  p.advance();
  const statement = parseExecuteImmediate(p);
  p.expect(")");
  return statement;
}

function atKeyword(p: Parser, word: string): boolean {
  return p.at(word) && !NAME_FOLLOWERS.has(p.peek().value);
}
