import type { StatementItem } from "../../nodes/plsql.js";
import type { Parser, Production } from "../../parser.js";
import type { Node } from "../../tree.js";
import { DML_STATEMENTS } from "../dml/index.js";
import { parseExpression, parsePostfixExpression } from "../expressions/index.js";
import { isIdentifier, isWordOrName } from "../names.js";
import { atQuery, parseQuery } from "../queries/index.js";
import { words } from "../words.js";
import { END_KEYWORDS, parseBlock, parseLabels } from "./blocks.js";
import { atConditionalBefore, atDirective, parseDirective } from "./conditional.js";
import { parseCase, parseGoto, parseIf, parseLoopJump, parseNull, parseRaise, parseReturn } from "./control-flow.js";
import { parseClose, parseExecuteImmediate, parseFetch, parseOpen, parsePipeRow } from "./cursors.js";
import { parsePragma } from "./declarations.js";
import { parseGetDiagnostics, parsePerform } from "./gaussdb.js";
import { atSubprogram, atUnitEnd, atWholeArmEnd } from "./landmarks.js";
import { parseForall, parseLoop } from "./loops.js";
import { closeConstruct, type Construct, innermostConstruct, isInside, nestingOf, openConstruct } from "./nesting.js";
import { complainOnce, expectClosingSemicolon, expectSemicolon, reconsider, skipItem } from "./recovery.js";

/** After one of these, a word that could start a statement is the name of a variable or a package. */
const NAME_FOLLOWERS = words(":= . @ %");
const COMPOUND_STARTS = words("BEGIN DECLARE IF CASE FOR WHILE LOOP");
const COMPOUND_KINDS: ReadonlySet<string> = new Set(["Block", "If", "Loop", "CaseStatement"]);

/** The statements of `owner`, up to a word that ends them. There must be one. */
export function parseStatements(p: Parser, owner: Construct): StatementItem[] {
  openConstruct(p, owner);
  const statements = parseStatementItems(p);
  if (statements.length === 0 && nestingOf(p).balance === "even") complainOnce(p, "a statement");
  closeConstruct(p);
  return statements;
}

/** One statement, with its labels and its `;`. */
export function parsePlsqlStatement(p: Parser): Node<"PlsqlStatement"> {
  const start = p.position;
  const labels = parseLabels(p);
  const body = productionAt(p)(p);
  if (COMPOUND_KINDS.has(body.kind)) expectClosingSemicolon(p);
  else expectSemicolon(p);
  return p.finish("PlsqlStatement", start, { labels, body });
}

/** `CALL procedure(…)` */
export function parseCall(p: Parser): Node<"CallStatement"> {
  const start = p.position;
  const keyword = p.expect("CALL");
  return p.finish("CallStatement", start, { keyword, call: parsePostfixExpression(p) });
}

/** A query, DML or transaction statement, if one starts here and not a call of a procedure with such a name. */
export function sqlProductionAt(p: Parser): Production | undefined {
  if (p.at("(")) return atQuery(p) ? parseQuery : undefined;
  const production = DML_STATEMENTS[p.at("SET") ? `SET ${p.peek().value}` : p.token.value];
  if (!production || !isIdentifier(p.token)) return production;
  const next = p.peek().value;
  if (next === ";") return p.at("COMMIT") || p.at("ROLLBACK") ? production : undefined;
  if (next === "(") return p.at("DELETE") && p.peek(2).value === "SELECT" ? production : undefined;
  return production;
}

function parseStatementItems(p: Parser): StatementItem[] {
  const items: StatementItem[] = [];
  while (!atStatementsEnd(p)) {
    items.push(atCompoundStatement(p) ? parsePlsqlStatement(p) : recoverItem(p));
  }
  return items;
}

/** These recover by themselves, clause by clause; without a guard around each, deep nesting fits the stack. */
function atCompoundStatement(p: Parser): boolean {
  return p.atAny(COMPOUND_STARTS) && p.peek().value !== ";" && !NAME_FOLLOWERS.has(p.peek().value);
}

function recoverItem(p: Parser): StatementItem {
  const item = p.recover(itemProductionAt(p), skipItem);
  return item.kind === "Error" ? reconsider(p, item, parsePlsqlStatement) : item;
}

function itemProductionAt(p: Parser): Production<StatementItem> {
  if (atDirective(p)) return () => parseDirective(p, parseStatementItems);
  return p.token.kind === "Placeholder" && isWordOrName(p.peek()) ? parseVariableText : parsePlsqlStatement;
}

function parseVariableText(p: Parser): Node<"ConditionalText"> {
  return p.finish("ConditionalText", p.advance().index, {});
}

/** A closing word that nothing open can claim does not end the list: it is one broken statement. */
function atStatementsEnd(p: Parser): boolean {
  switch (p.token.value) {
    case "END":
      return !atStrayEnd(p);
    case "ELSIF":
      return isInside(p, "IF");
    case "ELSE":
      return isInside(p, "IF") || isInside(p, "CASE");
    case "WHEN":
      return isInside(p, "CASE") || isInside(p, "HANDLER");
    case "EXCEPTION":
      return isInside(p, "BLOCK") && !NAME_FOLLOWERS.has(p.peek().value);
    case "$IF":
      return innermostConstruct(p) === "HANDLER" && atConditionalBefore(p, "WHEN");
    default:
      return atUnitEnd(p) || atWholeArmEnd(p) || atSubprogram(p);
  }
}

function atStrayEnd(p: Parser): boolean {
  const { value } = p.peek();
  if (value !== "IF" && value !== "LOOP" && value !== "CASE") return false;
  const owner = innermostConstruct(p);
  if (nestingOf(p).balance === "lost opener") return owner !== value;
  return (owner === "BLOCK" || owner === "HANDLER") && !isInside(p, value);
}

function productionAt(p: Parser): Production {
  if (NAME_FOLLOWERS.has(p.peek().value) && isIdentifier(p.token)) return parseAssignmentOrCall;
  return keywordProductionAt(p) ?? sqlProductionAt(p) ?? parseAssignmentOrCall;
}

function keywordProductionAt(p: Parser): Production | undefined {
  const next = p.peek();
  const mayBeCall = next.value === "(" || next.value === ";";
  if (next.value === ";" && p.atAny(END_KEYWORDS)) p.fail(`END before ${p.token.value}`);
  switch (p.token.value) {
    case "BEGIN":
    case "DECLARE":
      return parseBlock;
    case "IF":
      return parseIf;
    case "CASE":
      return parseCase;
    case "FOR":
    case "WHILE":
    case "LOOP":
      return parseLoop;
    case "NULL":
      return parseNull;
    case "RETURN":
      return parseReturn;
    case "GOTO":
      return parseGoto;
    case "EXIT":
    case "CONTINUE":
      return next.value === "(" ? undefined : parseLoopJump;
    case "RAISE":
      return next.value === "(" ? undefined : parseRaise;
    case "PIPE":
      return next.value === "ROW" ? parsePipeRow : undefined;
    case "END":
    case "ELSIF":
    case "EXCEPTION":
      return p.fail("a statement");
    default:
      return mayBeCall ? undefined : operandProduction(p.token.value);
  }
}

/** For statements whose first word, alone or before a bracket, would be a call. */
function operandProduction(word: string): Production | undefined {
  switch (word) {
    case "OPEN":
      return parseOpen;
    case "FETCH":
      return parseFetch;
    case "CLOSE":
      return parseClose;
    case "EXECUTE":
      return parseExecuteImmediate;
    case "FORALL":
      return parseForall;
    case "PRAGMA":
      return parsePragma;
    case "CALL":
      return parseCall;
    case "FOREACH":
      return parseLoop;
    case "PERFORM":
      return parsePerform;
    case "GET":
      return parseGetDiagnostics;
    default:
      return undefined;
  }
}

function parseAssignmentOrCall(p: Parser): Node<"Assignment" | "CallStatement"> {
  const start = p.position;
  if (!isIdentifier(p.token) && !p.at(":") && !p.at("(")) p.fail("a statement");
  const target = parsePostfixExpression(p);
  if (p.accept(":=")) return p.finish("Assignment", start, { target, value: parseExpression(p) });
  if (p.at("=")) p.fail('":="');
  return p.finish("CallStatement", start, { keyword: undefined, call: target });
}
