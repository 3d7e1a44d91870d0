import { isLineEnd, isSpace, startsLine } from "../../characters.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import { isIdentifier } from "../names.js";
import { words } from "../words.js";
import { nestingOf } from "./nesting.js";

const UNIT_WORDS = words("OR EDITIONABLE NONEDITIONABLE PROCEDURE FUNCTION PACKAGE TYPE TRIGGER");
const ARM_ENDS = words("$ELSIF $ELSE $END");
const METHOD_KINDS = words("MEMBER STATIC CONSTRUCTOR");
const METHOD_PREFIXES = words("MAP ORDER NOT OVERRIDING FINAL INSTANTIABLE");

export function isDollarQuote({ value }: Token): boolean {
  return value.length > 1 && value.startsWith("$") && value.endsWith("$");
}

/** At something that no PL/SQL unit reads past, however broken it is. */
export function atUnitEnd(p: Parser): boolean {
  if (p.atBoundary || isDollarQuote(p.token)) return true;
  if (!p.at("CREATE")) return false;
  // Indented DDL is more likely a mistake inside the block than the script's next statement.
  return UNIT_WORDS.has(p.peek().value) || (isFirstOnLine(p.token) && indentationOf(p.token) === 0);
}

export function atSubprogram(p: Parser, from = 0): boolean {
  let distance = from;
  while (METHOD_PREFIXES.has(p.peek(distance).value)) distance++;
  if (METHOD_KINDS.has(p.peek(distance).value)) distance++;
  const { value } = p.peek(distance);
  return (value === "PROCEDURE" || value === "FUNCTION") && isIdentifier(p.peek(distance + 1));
}

export function atArmEnd(p: Parser): boolean {
  return p.atAny(ARM_ENDS);
}

/** At the end of the first arm of a `$IF` that cuts across constructs. */
export function atSplitEnd(p: Parser): boolean {
  return atArmEnd(p) && nestingOf(p).directives.at(-1) === "split";
}

/** At the end of an arm that holds whole constructs. */
export function atWholeArmEnd(p: Parser): boolean {
  return atArmEnd(p) && nestingOf(p).directives.at(-1) === "whole";
}

/** Whether a `)` with no `(` comes before the next `;`: what comes next is then a list that lost its opener. */
export function isBeforeUnopenedBracket(p: Parser): boolean {
  for (let distance = 0, depth = 0; depth >= 0; distance++) {
    const { kind, value } = p.peek(distance);
    if (value === ";" || kind === "End" || kind === "Run") return false;
    if (value === "(") depth++;
    if (value === ")") depth--;
  }
  return true;
}

/** At what looks like a variable's declaration on a line of its own. */
export function atVariableOnNewLine(p: Parser): boolean {
  return isFirstOnLine(p.token) && isIdentifier(p.token) && isIdentifier(p.peek()) && !isBeforeUnopenedBracket(p);
}

export function isFirstOnLine(token: Token): boolean {
  return startsLine(token.source, token.start);
}

/** The number of blanks that start the token's line. */
export function indentationOf({ source, start }: Token): number {
  let lineStart = start;
  while (lineStart > 0 && !isLineEnd(source.charCodeAt(lineStart - 1))) lineStart--;
  let end = lineStart;
  while (end < start && isSpace(source.charCodeAt(end))) end++;
  return end - lineStart;
}

/** Layout never decides how valid code is read, only which of two repairs fits broken code. */
export function isOutdented(token: Token, opener: Token): boolean {
  return isFirstOnLine(token) && indentationOf(token) < indentationOf(opener);
}
