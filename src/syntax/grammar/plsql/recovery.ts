import type { Unread } from "../../nodes/plsql.js";
import type { Parser, Production } from "../../parser.js";
import { type Node, type ParseError, SyntaxNode } from "../../tree.js";
import { isIdentifier } from "../names.js";
import { words } from "../words.js";
import { END_KEYWORDS } from "./blocks.js";
import { skipSplitEnd } from "./conditional.js";
import {
  atSplitEnd,
  atSubprogram,
  atUnitEnd,
  atWholeArmEnd,
  isBeforeUnopenedBracket,
  isFirstOnLine,
} from "./landmarks.js";
import { nestingOf } from "./nesting.js";
import { hasValidVariant } from "./variants.js";

const NO_STOPS: ReadonlySet<string> = new Set();
const SECTION_WORDS = words("END BEGIN EXCEPTION ELSIF ELSE WHEN");
const STRAY_WORDS = words("END EXCEPTION ELSIF ELSE WHEN");
const ITEM_WORDS = words(`
  << CASE CLOSE COMMIT CONTINUE CURSOR DECLARE DELETE EXECUTE EXIT FETCH FOR FORALL GOTO IF INSERT LOOP MERGE NULL OPEN
  PIPE PRAGMA RAISE RETURN ROLLBACK SAVEPOINT SELECT SUBTYPE TYPE UPDATE WHILE
`);
const AFTER_LEADING_NAME = words(":= ( . ;");

/** Notes an error, unless this token has one already, or what is missing may be in the text that was just skipped. */
export function complainOnce(p: Parser, expected: string): void {
  const wasSkipped = nestingOf(p).skipEnd === p.position && (p.atBoundary || p.previous?.value !== ";");
  if (wasSkipped && p.tree.errors.length > 0) return;
  p.complain(expected);
  dropRepeatedError(p);
}

/** Notes a missing BEGIN or END, unless an earlier error explains it. */
export function complainOfBalance(p: Parser, expected: string): void {
  const nesting = nestingOf(p);
  if (nesting.balance === "even" || p.tree.errors.length === 0) complainOnce(p, expected);
  nesting.balance = "lost end";
}

/** Whether the next token looks like the start of something new, so that only a `;` or a keyword is missing. */
export function atFreshStart(p: Parser): boolean {
  if (atUnitEnd(p) || p.atAny(SECTION_WORDS) || atSubprogram(p)) return true;
  if (!isFirstOnLine(p.token)) return false;
  const startsItem = p.atAny(ITEM_WORDS) || (isIdentifier(p.token) && AFTER_LEADING_NAME.has(p.peek().value));
  return startsItem && !isBeforeUnopenedBracket(p);
}

/** The `;` of a short construct. Anything else in its place makes the whole construct unreadable. */
export function expectSemicolon(p: Parser, atNextItem = atFreshStart): void {
  if (p.accept(";")) return;
  if (!atNextItem(p)) p.fail('";"');
  complainOnce(p, '";"');
}

/** The `;` of a construct that holds statements, which is too much to lose for what stands in its place. */
export function expectClosingSemicolon(p: Parser): void {
  // Without an END before it, the `;` is not missed: the END has been.
  if (p.accept(";") || (p.previous?.value === ";" && p.tree.errors.length > 0)) return;
  if (atFreshStart(p) || atWholeArmEnd(p) || isFirstOnLine(p.token)) return complainOnce(p, '";"');
  p.recover(() => p.fail('";"'), skipItem);
  dropRepeatedError(p);
}

/** Skips a broken statement or declaration, with its `;`. */
export function skipItem(p: Parser, error: ParseError): void {
  skipTo(p, error, NO_STOPS);
  p.accept(";");
}

/** Reads a clause. If it is broken, only the text up to one of `stops` is lost. */
export function recoverClause<Result>(
  p: Parser,
  parse: Production<Result>,
  stops: ReadonlySet<string>,
): Result | Unread {
  const result = p.recover(parse, (_, error) => skipTo(p, error, stops));
  return isError(result) ? reconsider(p, result, parse) : result;
}

/** Reads what stands before THEN, LOOP or IS, and then that keyword, which is one of `keywords`. */
export function parseHeader<Result>(
  p: Parser,
  parse: Production<Result>,
  keywords: ReadonlySet<string>,
): Result | Unread {
  const header = recoverClause(p, (parser) => parseBefore(parser, parse, keywords), keywords);
  if (p.atAny(keywords)) p.advance();
  else if (isError(header)) p.accept(";");
  else complainOnce(p, [...keywords].join(" or "));
  return header;
}

/** Looks again at the Error that `parse` has just left: it is none if a choice of `$IF` arms makes its text valid. */
export function reconsider(p: Parser, error: Node<"Error">, parse: Production<unknown>): Unread {
  if (!hasValidVariant(error.tokens, parse)) {
    noteLoss(p, error);
    return error;
  }
  p.tree.errors.pop();
  p.tree.nodes.length = error.descendantStart;
  return p.finish("ConditionalText", error.tokenStart, {});
}

export function isUnread(result: unknown): result is Unread {
  return result instanceof SyntaxNode && (result.kind === "Error" || result.kind === "ConditionalText");
}

function isError(result: unknown): result is Node<"Error"> {
  return result instanceof SyntaxNode && result.kind === "Error";
}

function parseBefore<Result>(p: Parser, parse: Production<Result>, keywords: ReadonlySet<string>): Result {
  const result = parse(p);
  if (!p.atAny(keywords) && !atFreshStart(p)) p.fail([...keywords].join(" or "));
  return result;
}

function noteLoss(p: Parser, error: Node<"Error">): void {
  const nesting = nestingOf(p);
  const isStray = STRAY_WORDS.has(error.firstToken.value);
  if (isStray && nesting.balance !== "even" && p.tree.errors.length > 1) p.tree.errors.pop();
  else dropRepeatedError(p);
  nesting.skipEnd = p.position;
  if (isStray || isEndWithoutKeyword(error)) nesting.balance = "lost end";
  else if (error.tokens.some(({ value }) => value === "THEN" || value === "LOOP")) nesting.balance = "lost opener";
}

/** A lone `;`, or `IF;`. */
function isEndWithoutKeyword({ tokens: [first, second] }: Node<"Error">): boolean {
  return first?.value === ";" || (second?.value === ";" && END_KEYWORDS.has(first?.value ?? ""));
}

function dropRepeatedError({ tree: { errors } }: Parser): void {
  if (errors.length > 1 && errors.at(-1)?.start === errors.at(-2)?.start) errors.pop();
}

/** Skips past the error to the first place where reading can go on. Takes at least one token, if the unit has one. */
function skipTo(p: Parser, error: ParseError, stops: ReadonlySet<string>): void {
  const start = p.position;
  const open = { brackets: 0, cases: 0, directives: 0 };
  while (!p.atBoundary) {
    const isPastError = p.position > start && p.token.start >= error.start;
    if (isPastError && atUnitEnd(p)) return;
    if (open.directives === 0) {
      if (atSplitEnd(p)) {
        if (skipSplitEnd(p)) return;
        continue;
      }
      if (isPastError ? atStop(p, stops, open) : p.at(";") && p.token.start >= error.start) return;
    }
    const previous = p.previous?.value;
    const { value } = p.advance();
    if (p.position === start + 1 && stops.has(value)) return;
    if (value === "(") open.brackets++;
    else if (value === ")") open.brackets--;
    else if (value === "CASE" && previous !== "END") open.cases++;
    else if (value === "END" && open.cases > 0) open.cases--;
    else if (value === "$IF" || value === "$ERROR") open.directives++;
    else if (value === "$END" && open.directives > 0 && --open.directives === 0 && previous === ";") return;
  }
}

function atStop(p: Parser, stops: ReadonlySet<string>, open: { brackets: number; cases: number }): boolean {
  if (p.at(";") || p.at("BEGIN") || atWholeArmEnd(p) || atSubprogram(p)) return true;
  if (open.cases > 0 || p.at("AS", "RESULT")) return false;
  if (p.at(",") || p.at(")")) return open.brackets <= 0 && p.atAny(stops);
  if (p.atAny(stops) || p.at("END") || p.at("ELSIF")) return true;
  return (p.at("IF") || p.at("EXCEPTION")) && isFirstOnLine(p.token);
}
