import { storedName } from "../../names.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { parseExpression } from "../expressions/index.js";
import { isIdentifier, isWordOrName, parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { expectNumber, expectString } from "./clauses.js";
import { acceptPhrase, expectPhrase, phrases } from "./phrases.js";

const ACTIONS = phrases(`
  SET, ADVISE COMMIT, ADVISE NOTHING, ADVISE ROLLBACK, CLOSE DATABASE LINK, SYNC WITH PRIMARY,
  ENABLE COMMIT IN PROCEDURE, ENABLE GUARD, ENABLE PARALLEL DDL, ENABLE PARALLEL DML, ENABLE PARALLEL QUERY,
  ENABLE RESUMABLE, ENABLE SHARD DDL, FORCE PARALLEL DDL, FORCE PARALLEL DML, FORCE PARALLEL QUERY,
  DISABLE COMMIT IN PROCEDURE, DISABLE GUARD, DISABLE PARALLEL DDL, DISABLE PARALLEL DML, DISABLE PARALLEL QUERY,
  DISABLE RESUMABLE, DISABLE SHARD DDL
`);
const SCHEMA_SETTINGS = words("CURRENT_SCHEMA SEARCH_PATH");
const SETTINGS_WITHOUT_SIGN = phrases("EVENTS, TIME ZONE, SCHEMA, ROW ARCHIVAL VISIBILITY");
const CONTINUES_EXPRESSION = words("( * / + -");
const LONGER_VALUES = phrases("READ COMMITTED");
const TRANSACTION_MODES = phrases(`
  ISOLATION LEVEL READ COMMITTED, ISOLATION LEVEL REPEATABLE READ, ISOLATION LEVEL SERIALIZABLE, READ ONLY, READ WRITE
`);

export function parseAlterSession(p: Parser): Node<"AlterSession"> {
  const start = p.position;
  p.expect("ALTER", "SESSION");
  const action = expectPhrase(p, ACTIONS, "SET or another change to the session");
  const settings = action === "SET" ? parseSettings(p) : [];
  if (action === "CLOSE DATABASE LINK") parseName(p);
  if (action.includes("PARALLEL") && p.accept("PARALLEL")) expectNumber(p);
  if (action === "ENABLE RESUMABLE") {
    if (p.accept("TIMEOUT")) expectNumber(p);
    if (p.accept("NAME")) expectString(p);
  }
  return p.finish("AlterSession", start, { action, settings });
}

export function parseSetParameter(p: Parser): Node<"SetParameter"> {
  const start = p.position;
  p.expect("SET");
  p.acceptOneOf("SESSION", "LOCAL");
  return p.finish("SetParameter", start, { setting: parseSetting(p) });
}

export function parseStartTransaction(p: Parser): Node<"StartTransaction"> {
  const start = p.position;
  p.expect("START", "TRANSACTION");
  while (acceptPhrase(p, TRANSACTION_MODES)) p.accept(",");
  return p.finish("StartTransaction", start, {});
}

function parseSettings(p: Parser): Node<"Setting">[] {
  const settings = [parseSetting(p)];
  while (p.accept(",") || p.peek().value === "=" || p.at("EVENTS")) settings.push(parseSetting(p));
  return settings;
}

export function parseSetting(p: Parser): Node<"Setting"> {
  const start = p.position;
  const keywords = acceptPhrase(p, SETTINGS_WITHOUT_SIGN);
  const name = keywords ?? parseParameterName(p);
  if (!p.acceptOneOf("=", "TO") && keywords === undefined) p.fail('"="');
  const schemas: Node<"Name">[] = [];
  const values: Token[] = [];
  const isBracketed = p.accept("(") !== undefined;
  do {
    values.push(p.token);
    if (SCHEMA_SETTINGS.has(name) && isIdentifier(p.token)) schemas.push(parseSimpleName(p));
    else parseValue(p);
  } while (p.peek(2).value !== "=" && p.accept(","));
  if (isBracketed) p.expect(")");
  return p.finish("Setting", start, { name, values, schemas });
}

function parseParameterName(p: Parser): string {
  const segments: string[] = [];
  do segments.push(storedName(isWordOrName(p.token) ? p.advance() : p.fail("a parameter")).toUpperCase());
  while (p.accept("."));
  return segments.join(".");
}

function parseValue(p: Parser): void {
  if (acceptPhrase(p, LONGER_VALUES)) return;
  if (CONTINUES_EXPRESSION.has(p.peek().value) || (p.at("INTERVAL") && p.peek().kind === "String")) {
    parseExpression(p);
    return;
  }
  if (isWordOrName(p.token) || p.token.kind === "String") {
    p.advance();
    return;
  }
  p.acceptOneOf("+", "-");
  if (p.token.kind !== "Number") p.fail("a value");
  // A size or a version is several tokens with nothing between them: 10M, 11.2.0.4.
  do p.advance();
  while (p.token.start === p.previous?.end && (p.token.kind === "Number" || p.token.kind === "Word"));
}
