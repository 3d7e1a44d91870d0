import type { Span } from "../../../source/span.js";
import { endOfLine, isSpace } from "../../characters.js";
import type { CommandArgument } from "../../nodes/client.js";

export interface CommandLine extends Span {
  /** The hyphens that carry the command on to another line. */
  readonly continuations: Span[];
}

const CONTINUATION = /-[ \t]*(?:\r\n?|\n)/g;
const ARGUMENT = /-[ \t]*(?=[\r\n])|'((?:[^']|'')*)'|"([^"]*)"|=|[^\s=]+/g;
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|(?<=[\s;])--[^\r\n]*$/g;

/** The rest of the line at `start`, and the next one for as long as a line ends with a hyphen. */
export function commandLine(text: string, start: number): CommandLine {
  const continuations: Span[] = [];
  let lineStart = start;
  for (;;) {
    const lineEnd = endOfLine(text, lineStart);
    const end = withoutTrailingBlanks(text, lineStart, lineEnd);
    // A row of hyphens is a ruler, and clients other than SQL*Plus run the statement under it.
    const continues = end > lineStart && text[end - 1] === "-" && text[end - 2] !== "-" && lineEnd < text.length;
    if (!continues) return { start, end: withoutTrailingBlanks(text, start, end), continuations };
    continuations.push({ start: end - 1, end });
    lineStart = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
  }
}

export function withoutTrailingBlanks(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && isSpace(text.charCodeAt(trimmed - 1))) trimmed--;
  return trimmed;
}

/** Where a command's arguments end: before a final comment, and before a final `;`. */
export function endOfArguments(text: string, line: Span): number {
  const matches = [...text.slice(line.start, line.end).matchAll(QUOTED_OR_COMMENT)];
  const comment = matches.find((match) => match[0].startsWith("--"));
  const end = comment ? withoutTrailingBlanks(text, line.start, line.start + comment.index) : line.end;
  return beforeSemicolon(text, { start: line.start, end });
}

export function beforeSemicolon(text: string, { start, end }: Span): number {
  return end > start && text[end - 1] === ";" ? withoutTrailingBlanks(text, start, end - 1) : end;
}

export function joinedText(text: string, span: Span): string {
  return text.slice(span.start, span.end).replace(CONTINUATION, " ").trim();
}

/** Splits at blanks outside quotes. An `=` is an argument of its own. */
export function splitArguments(text: string, span: Span): CommandArgument[] {
  const found: CommandArgument[] = [];
  for (const match of text.slice(span.start, span.end).matchAll(ARGUMENT)) {
    const [written, singleQuoted, doubleQuoted] = match;
    const start = span.start + match.index;
    const end = start + written.length;
    if (written.trimEnd() === "-" && end < span.end && endOfLine(text, end) === end) continue;
    const quoted = singleQuoted?.replaceAll("''", "'") ?? doubleQuoted;
    found.push({ start, end, value: quoted?.replace(CONTINUATION, " ") ?? written });
  }
  return found;
}
