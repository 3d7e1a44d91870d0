import type { Expression } from "../../nodes/expressions.js";
import type { DeclarationBody, DeclarationItem } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression } from "../expressions/index.js";
import { isIdentifier, parseSimpleName } from "../names.js";
import { parseQuery } from "../queries/index.js";
import { words } from "../words.js";
import { atDirective, parseDirective } from "./conditional.js";
import { parseDeclaredType, parseInitialValue, parseNullability, parseTypeDefinition } from "./declared-types.js";
import { atSubprogram, atUnitEnd, atVariableOnNewLine, atWholeArmEnd } from "./landmarks.js";
import { closeConstruct, type Construct, innermostConstruct, nestingOf, openConstruct } from "./nesting.js";
import { parseParameterList, parseReturnClause } from "./parameters.js";
import { atFreshStart, expectClosingSemicolon, expectSemicolon, reconsider, skipItem } from "./recovery.js";
import { parseSubprogram } from "./subprograms.js";
import { atTimingPoint, parseTimingPoint } from "./triggers.js";

const STATEMENT_WORDS = words("IF FOR WHILE NULL SELECT INSERT UPDATE WITH RETURN");
const STATEMENT_SECONDS = words(":= ( . ; IMMEDIATE FROM INTO");
const PRAGMA_KEYWORDS = words("DEFAULT RNDS WNDS RNPS WNPS TRUST");
const BEGIN_SEARCH_LIMIT = 2000;

/** The declarations of `owner`, up to BEGIN or END. */
export function parseDeclarations(p: Parser, owner: Construct): DeclarationItem[] {
  openConstruct(p, owner);
  const declarations = parseDeclarationItems(p);
  closeConstruct(p);
  return declarations;
}

export function parsePragma(p: Parser): Node<"Pragma"> {
  const start = p.position;
  p.expect("PRAGMA");
  const name = p.token.kind === "Word" ? p.advance().value : p.fail("the name of a pragma");
  const values = p.at("(") ? p.bracketedList(() => parsePragmaArgument(p, name)).flat() : [];
  return p.finish("Pragma", start, { name, arguments: values });
}

function parsePragmaArgument(p: Parser, pragma: string): Expression[] {
  if (pragma !== "RESTRICT_REFERENCES" || !p.atAny(PRAGMA_KEYWORDS)) return [parseExpression(p)];
  p.advance();
  return [];
}

function parseDeclarationItems(p: Parser): DeclarationItem[] {
  const items: DeclarationItem[] = [];
  while (!atDeclarationsEnd(p)) {
    const item = p.recover(parseDeclarationItem, skipItem);
    items.push(item.kind === "Error" ? reconsider(p, item, parseDeclarationItem) : item);
  }
  return items;
}

function atDeclarationsEnd(p: Parser): boolean {
  if (p.at("END")) return !atSurplusEnd(p);
  if (p.at("BEGIN") || atUnitEnd(p) || atWholeArmEnd(p)) return true;
  const looksLikeStatement = p.atAny(STATEMENT_WORDS) || STATEMENT_SECONDS.has(p.peek().value);
  return looksLikeStatement && !p.at("$IF") && innermostConstruct(p) === "BLOCK" && isBeginMissing(p);
}

/** An END that would close a package although more of its subprograms follow. */
function atSurplusEnd(p: Parser): boolean {
  if (innermostConstruct(p) === "BLOCK") return false;
  const length = p.peek().value === ";" ? 2 : 3;
  return p.peek(length - 1).value === ";" && (atSubprogram(p, length) || p.peek(length).value === "END");
}

/** Tells a statement with no BEGIN before it from a broken declaration, by which of BEGIN and END comes first. */
function isBeginMissing(p: Parser): boolean {
  for (let distance = 1; distance < BEGIN_SEARCH_LIMIT; distance++) {
    const { kind, value } = p.peek(distance);
    if (value === "BEGIN" || kind === "End" || kind === "Run") return false;
    if (value === "END" && p.peek(distance - 1).value === ";") return true;
  }
  return false;
}

function parseDeclarationItem(p: Parser): DeclarationItem {
  if (atDirective(p)) return parseDirective(p, parseDeclarationItems);
  const start = p.position;
  const body = parseDeclarationBody(p);
  const holdsStatements = body.kind === "TimingPoint" || (body.kind === "Subprogram" && body.parts.body);
  if (holdsStatements) expectClosingSemicolon(p);
  else expectSemicolon(p, atNextDeclaration);
  return p.finish("Declaration", start, { body });
}

function atNextDeclaration(p: Parser): boolean {
  return atFreshStart(p) || atVariableOnNewLine(p);
}

function parseDeclarationBody(p: Parser): DeclarationBody {
  if (atSubprogram(p)) {
    // Each of a package's subprograms starts afresh, whatever went wrong in the one before.
    if (innermostConstruct(p) === "BODY") nestingOf(p).balance = "even";
    return parseSubprogram(p);
  }
  if (atTimingPoint(p)) return parseTimingPoint(p);
  if (p.at("PRAGMA")) return parsePragma(p);
  if (p.at("CURSOR") && atCursorName(p)) return parseCursor(p);
  if ((p.at("TYPE") || p.at("SUBTYPE")) && atTypeName(p)) return parseTypeDeclaration(p);
  if (!isIdentifier(p.token) || p.at("END")) p.fail("a declaration");
  return parseVariable(p);
}

/** `type NUMBER;` declares a variable. */
function atTypeName(p: Parser): boolean {
  const { value } = p.peek(2);
  return value === "IS" || value === "AS" || value === "TABLE" || value === "RECORD";
}

function atCursorName(p: Parser): boolean {
  const { value } = p.peek(2);
  if (value === "(") return p.peek(3).kind !== "Number";
  return value !== ";" && value !== ":=" && value !== "." && value !== "%" && p.peek().value !== "CONSTANT";
}

function parseVariable(p: Parser): Node<"VariableDeclaration" | "ExceptionDeclaration"> {
  const start = p.position;
  const name = parseSimpleName(p);
  if (p.accept("EXCEPTION")) return p.finish("ExceptionDeclaration", start, { name });
  const constant = p.accept("CONSTANT");
  const type = parseDeclaredType(p);
  const nullability = parseNullability(p);
  return p.finish("VariableDeclaration", start, { name, constant, type, nullability, initial: parseInitialValue(p) });
}

function parseCursor(p: Parser): Node<"CursorDeclaration"> {
  const start = p.position;
  p.advance();
  const name = parseSimpleName(p);
  const parameterList = parseParameterList(p);
  const returns = parseReturnClause(p);
  const query = p.acceptOneOf("IS", "FOR") && parseQuery(p);
  if (!query && !returns) p.fail("IS");
  return p.finish("CursorDeclaration", start, { name, parameterList, returns, query });
}

function parseTypeDeclaration(p: Parser): Node<"TypeDeclaration" | "SubtypeDeclaration"> {
  const start = p.position;
  const keyword = p.advance();
  const name = parseSimpleName(p);
  p.expect("IS");
  if (keyword.value === "TYPE") return p.finish("TypeDeclaration", start, { name, definition: parseTypeDefinition(p) });
  const type = parseDeclaredType(p);
  return p.finish("SubtypeDeclaration", start, { name, type, nullability: parseNullability(p) });
}
