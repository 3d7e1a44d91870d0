import type { PlsqlParts, TriggerClauses } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression, parsePostfixExpression } from "../expressions/index.js";
import { parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { parseBlock, parseEnd, parseLabels } from "./blocks.js";
import { parseDeclarations } from "./declarations.js";
import { parseOptions } from "./options.js";
import { complainOnce, isUnread, recoverClause } from "./recovery.js";
import { parseCall } from "./statements.js";
import { parseOptionalUnitEnd, parseUnitEnd, parseUnitName } from "./unit.js";

const BODY_STARTS = words("DECLARE BEGIN << COMPOUND CALL EXECUTE");
const ROWS = words("OLD NEW PARENT");
const EVENTS = words(`
  INSERT UPDATE DELETE ALTER ANALYZE AUDIT COMMENT CREATE DDL DROP GRANT NOAUDIT RENAME REVOKE TRUNCATE
  STARTUP SHUTDOWN DB_ROLE_CHANGE SERVERERROR LOGON LOGOFF SUSPEND CLONE UNPLUG
`);
const TWO_WORD_EVENTS = new Map([
  ["ASSOCIATE", "STATISTICS"],
  ["DISASSOCIATE", "STATISTICS"],
  ["SET", "CONTAINER"],
]);
const NO_CLAUSES: TriggerClauses = {
  timing: undefined,
  events: [],
  target: undefined,
  referencing: undefined,
  forEach: undefined,
  options: [],
  when: undefined,
};

export function parseCreateTrigger(p: Parser, head: Node<"CreateHead">): Node<"CreateTrigger"> {
  const name = parseUnitName(p);
  const clauses = recoverClause(p, parseClauses, BODY_STARTS);
  const body = parseTriggerBody(p);
  if (body.kind === "Block" || body.kind === "CompoundTrigger") parseUnitEnd(p);
  else parseOptionalUnitEnd(p);
  return p.finish("CreateTrigger", head.tokenStart, {
    head,
    name,
    ...(isUnread(clauses) ? NO_CLAUSES : clauses),
    body,
  });
}

export function atTimingPoint(p: Parser): boolean {
  if (p.at("INSTEAD", "OF")) return true;
  return (p.at("BEFORE") || p.at("AFTER")) && (p.peek().value === "EACH" || p.peek().value === "STATEMENT");
}

export function parseTimingPoint(p: Parser): Node<"TimingPoint"> {
  const start = p.position;
  const timing = parseTiming(p);
  const isRow = !p.accept("STATEMENT");
  if (isRow) p.expect("EACH", "ROW");
  const title = p.tree.tokens.slice(start, p.position).map((token) => token.value);
  p.expect("IS");
  const block = parseBlock(p, () => parseTimingPointEnd(p, title));
  return p.finish("TimingPoint", start, { timing, isRow, block });
}

function parseTimingPointEnd(p: Parser, title: string[]): Node<"End"> | undefined {
  const start = p.position;
  const isThere = ["END", ...title].every((word) => p.accept(word));
  if (!isThere) complainOnce(p, `END ${title.join(" ")}`);
  return p.position > start ? p.finish("End", start, { label: undefined }) : undefined;
}

function parseClauses(p: Parser): TriggerClauses {
  parseOptions(p);
  const timing = parseTiming(p);
  const events = [parseEvent(p)];
  while (p.accept("OR")) events.push(parseEvent(p));
  const target = parseTarget(p);
  const referencing = parseReferencing(p);
  const forEach = parseForEach(p);
  const options: Node<"TriggerOption">[] = [];
  for (let option = parseTriggerOption(p); option; option = parseTriggerOption(p)) options.push(option);
  const when = parseWhen(p);
  if (!p.atAny(BODY_STARTS)) p.fail("the trigger's body");
  return { timing, events, target, referencing, forEach, options, when };
}

function parseTiming(p: Parser): Node<"TriggerTiming"> {
  const start = p.position;
  if (p.accept("INSTEAD", "OF")) return p.finish("TriggerTiming", start, { name: "INSTEAD OF" });
  const name = (["BEFORE", "AFTER", "FOR"] as const).find((word) => p.accept(word));
  return p.finish("TriggerTiming", start, { name: name ?? p.fail("BEFORE, AFTER, INSTEAD OF or FOR") });
}

function parseEvent(p: Parser): Node<"TriggerEvent"> {
  const start = p.position;
  const second = TWO_WORD_EVENTS.get(p.token.value);
  if (!second && !p.atAny(EVENTS)) p.fail("a triggering event");
  const first = p.advance().value;
  const name = second ? `${first} ${p.expect(second).value}` : first;
  return p.finish("TriggerEvent", start, { name, columns: p.accept("OF") ? p.list(parseName) : [] });
}

function parseTarget(p: Parser): Node<"TriggerTarget"> {
  const start = p.position;
  p.expect("ON");
  if (p.accept("DATABASE") ?? p.accept("PLUGGABLE", "DATABASE")) {
    return p.finish("TriggerTarget", start, { level: "DATABASE", name: undefined, nestedTable: undefined });
  }
  if (p.at("SCHEMA") || (p.peek().value === "." && p.peek(2).value === "SCHEMA")) {
    const name = p.at("SCHEMA") ? undefined : parseSimpleName(p);
    p.accept(".");
    p.expect("SCHEMA");
    return p.finish("TriggerTarget", start, { level: "SCHEMA", name, nestedTable: undefined });
  }
  const nestedTable = p.accept("NESTED", "TABLE") && parseSimpleName(p);
  if (nestedTable) p.expect("OF");
  return p.finish("TriggerTarget", start, { level: "TABLE", name: parseName(p), nestedTable });
}

function parseReferencing(p: Parser): Node<"Referencing"> | undefined {
  const start = p.position;
  if (!p.accept("REFERENCING")) return undefined;
  const correlations: Node<"Correlation">[] = [];
  while (p.atAny(ROWS)) {
    const correlationStart = p.position;
    const row = p.advance();
    p.accept("AS");
    correlations.push(p.finish("Correlation", correlationStart, { row, name: parseSimpleName(p) }));
  }
  return p.finish("Referencing", start, { correlations });
}

function parseForEach(p: Parser): Node<"ForEach"> | undefined {
  const start = p.position;
  if (!p.accept("FOR", "EACH")) return undefined;
  return p.finish("ForEach", start, { isRow: p.expectOneOf("ROW", "STATEMENT").value === "ROW" });
}

function parseTriggerOption(p: Parser): Node<"TriggerOption"> | undefined {
  const start = p.position;
  const ordering = p.acceptOneOf("FOLLOWS", "PRECEDES");
  if (ordering) return p.finish("TriggerOption", start, { name: ordering.value, triggers: p.list(parseName) });
  const word = p.acceptOneOf("FORWARD", "REVERSE")
    ? p.expect("CROSSEDITION")
    : p.acceptOneOf("CROSSEDITION", "ENABLE", "DISABLE");
  return word && p.finish("TriggerOption", start, { name: word.value, triggers: [] });
}

function parseWhen(p: Parser): Node<"TriggerWhen"> | undefined {
  const start = p.position;
  if (!p.accept("WHEN")) return undefined;
  p.expect("(");
  const condition = parseExpression(p);
  p.expect(")");
  return p.finish("TriggerWhen", start, { condition });
}

function parseTriggerBody(p: Parser): PlsqlParts["CreateTrigger"]["body"] {
  const start = p.position;
  if (p.at("CALL")) return parseCall(p);
  if (p.accept("EXECUTE")) {
    p.expectOneOf("PROCEDURE", "FUNCTION");
    return p.finish("ExecuteProcedure", start, { call: parsePostfixExpression(p) });
  }
  if (p.accept("COMPOUND", "TRIGGER")) {
    return p.finish("CompoundTrigger", start, { declarations: parseDeclarations(p, "BODY"), end: parseEnd(p) });
  }
  parseLabels(p);
  return parseBlock(p);
}
