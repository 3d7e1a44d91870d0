import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { atDirective, parseDirective, throughConditionals } from "./conditional.js";
import { parseDeclarations } from "./declarations.js";
import { parseSqlState } from "./gaussdb.js";
import { atSubprogram, isFirstOnLine, isOutdented } from "./landmarks.js";
import { ofKind } from "./member-list.js";
import { isInside } from "./nesting.js";
import { complainOfBalance, complainOnce, parseHeader } from "./recovery.js";
import { parseStatements } from "./statements.js";

export const THEN = words("THEN");
export const END_KEYWORDS = words("IF LOOP CASE");
const NOT_END_LABELS = words("END BEGIN EXCEPTION ELSIF");

/** A block, from DECLARE, from BEGIN, or from a subprogram's first declaration. */
export function parseBlock(p: Parser, parseBlockEnd = parseEnd): Node<"Block"> {
  const start = p.position;
  const declare = p.accept("DECLARE");
  const declarations = p.at("BEGIN") ? [] : parseDeclarations(p, "BLOCK");
  const begin = p.accept("BEGIN");
  if (!begin) complainOfBalance(p, "BEGIN");
  const statements = parseStatements(p, "BLOCK");
  const exceptions = p.at("EXCEPTION") ? parseExceptionSection(p) : undefined;
  const end = parseBlockEnd(p);
  return p.finish("Block", start, { declare, declarations, begin, statements, exceptions, end });
}

export function parseLabels(p: Parser): Node<"Label">[] {
  const labels: Node<"Label">[] = [];
  while (p.at("<<")) {
    const start = p.position;
    p.advance();
    const name = parseSimpleName(p);
    p.expect(">>");
    labels.push(p.finish("Label", start, { name }));
  }
  return labels;
}

/** The END of a block or a package. An `END IF` or `END LOOP` is left to the statement that it belongs to. */
export function parseEnd(p: Parser): Node<"End"> | undefined {
  const start = p.position;
  if (p.at("END") && !END_KEYWORDS.has(p.peek().value)) {
    p.advance();
    return finishEnd(p, start);
  }
  complainOfBalance(p, p.at("END") ? `the block's END before END ${p.peek().value}` : "END");
  return undefined;
}

/** `END IF`, `END LOOP` or `END CASE`, for the statement that starts with `opener`. */
export function parseEndOf(p: Parser, keyword: "IF" | "LOOP" | "CASE", opener: Token): Node<"End"> | undefined {
  const start = p.position;
  if (p.accept("END", keyword)) return finishEnd(p, start);
  complainOfBalance(p, `END ${keyword}`);
  if (!p.at("END") || endsOuterConstruct(p, opener)) return undefined;
  p.advance();
  if (p.atAny(END_KEYWORDS)) p.advance();
  return finishEnd(p, start);
}

/** Tells an END that is meant for something further out from this statement's own END, misspelt. */
function endsOuterConstruct(p: Parser, opener: Token): boolean {
  const { value } = p.peek();
  if (value === "IF" || value === "LOOP" || value === "CASE") return isInside(p, value);
  if (value !== ";" || isOutdented(p.token, opener)) return true;
  const after = p.peek(2);
  return after.kind === "End" || after.kind === "Run" || after.value === "CREATE" || atSubprogram(p, 2);
}

function finishEnd(p: Parser, start: number): Node<"End"> {
  const hasLabel =
    isIdentifier(p.token) && !p.atAny(NOT_END_LABELS) && (p.peek().value === ";" || !isFirstOnLine(p.token));
  return p.finish("End", start, { label: hasLabel ? parseName(p) : undefined });
}

export function parseExceptionSection(p: Parser): Node<"ExceptionSection"> {
  const start = p.position;
  p.advance();
  // The plain handlers are read here, a frame higher on the stack.
  const items: Node[] = [];
  while (p.at("WHEN")) items.push(parseHandler(p));
  if (items.length === 0 && !atDirective(p)) {
    complainOnce(p, "WHEN");
    parseStatements(p, "HANDLER");
  }
  const handlers = ofKind(throughConditionals(items.concat(parseHandlers(p))), "Handler");
  return p.finish("ExceptionSection", start, { handlers });
}

function parseHandlers(p: Parser): Node[] {
  const handlers: Node[] = [];
  for (;;) {
    if (p.at("WHEN")) handlers.push(parseHandler(p));
    else if (atDirective(p)) handlers.push(parseDirective(p, parseHandlers));
    else return handlers;
  }
}

function parseHandler(p: Parser): Node<"Handler"> {
  const start = p.position;
  p.advance();
  const exceptions = [parseHeader(p, parseHandledExceptions, THEN)].flat();
  return p.finish("Handler", start, { exceptions, statements: parseStatements(p, "HANDLER") });
}

function parseHandledExceptions(p: Parser): Node<"Name" | "Others" | "SqlState">[] {
  const exceptions: Node<"Name" | "Others" | "SqlState">[] = [];
  do {
    const start = p.position;
    exceptions.push(p.accept("OTHERS") ? p.finish("Others", start, {}) : (parseSqlState(p) ?? parseName(p)));
  } while (p.accept("OR"));
  return exceptions;
}
