import { endOfLine, startsLine } from "../../characters.js";
import { findCloser } from "../../failed-searches.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import {
  beforeSemicolon,
  commandLine,
  endOfArguments,
  joinedText,
  splitArguments,
  withoutTrailingBlanks,
} from "./command-line.js";
import { COMMAND_NAMES, COMMAND_SIGNS } from "./command-names.js";
import { SET_OPTION_NAMES } from "./set-options.js";

export interface CommandName {
  readonly command: string;
  /** Where the name ends as it is written. */
  readonly end: number;
}

/** What a conversion puts before each line of a command that gsql has no use for. */
export const COMMENTED_COMMAND = "-- gaussdb-lint sqlplus_unsupported_command: ";

/** Commands whose text is prose or belongs to a shell, so that `--` starts no comment. */
const FREE_TEXT = new Set(["APPEND", "CHANGE", "DOCUMENT", "HOST", "INPUT", "LINE NUMBER", "PAUSE", "PROMPT"]);

const TRANSACTION = /\s+TRANSACTION\b/iy;
const SQL_AFTER_SET = /\s+(?:TRANSACTION|ROLE|CONSTRAINTS?|SESSION|LOCAL|TIME\s+ZONE|SCHEMA)\b/iy;
/** GaussDB's `SET name = value` and `SET name TO value`. */
const ASSIGNED_PARAMETER = /\s+[\w.]+(?=\s*=|\s+TO\s)/iy;
const LINE_NUMBER = /\d+(?!\S)/y;
/** A step that a Java application's own script runner performs. */
const JAVA_STEP = /[ \t]+java[ \t]+\w/iy;
const GSQL_COMMAND = /\\(?:[a-z_]+\+?|[!?])/iy;
const END_OF_DOCUMENT = /^[ \t]*#[ \t]*$/gm;

/** The client command that starts at this token, if one does. */
export function commandAt(token: Token): CommandName | undefined {
  const command = COMMAND_NAMES.get(token.value);
  if (command === undefined) return token.kind === "Number" ? lineEditAt(token) : signedCommandAt(token);
  if (command === "EXECUTE" && matchAt(JAVA_STEP, token.source, token.end))
    return { command: "EXECUTE JAVA", end: token.end };
  return startsSql(token, command) ? undefined : { command, end: token.end };
}

function startsSql({ source, end }: Token, command: string): boolean {
  if (command === "START") return matchAt(TRANSACTION, source, end) !== undefined;
  if (command !== "SET") return false;
  if (matchAt(SQL_AFTER_SET, source, end) !== undefined) return true;
  const parameter = matchAt(ASSIGNED_PARAMETER, source, end);
  return parameter !== undefined && !SET_OPTION_NAMES.has(parameter.trim().toUpperCase());
}

/** `3 text` replaces a line of the statement in SQL*Plus's buffer. */
function lineEditAt({ source, start, end }: Token): CommandName | undefined {
  const isEdit = matchAt(LINE_NUMBER, source, start) !== undefined && startsLine(source, start);
  return isEdit ? { command: "LINE NUMBER", end } : undefined;
}

function signedCommandAt({ source, start }: Token): CommandName | undefined {
  const first = source.charAt(start);
  if (first === "\\") {
    const command = matchAt(GSQL_COMMAND, source, start);
    return command === undefined ? undefined : { command, end: start + command.length };
  }
  const command = COMMAND_SIGNS.get(first);
  if (command === undefined || source.startsWith("${", start)) return undefined;
  return source.startsWith("@@", start) ? { command: "@@", end: start + 2 } : { command, end: start + 1 };
}

export function parseClientCommand(p: Parser, name: CommandName): Node<"ClientCommand"> {
  const start = p.position;
  const { source } = p.tree;
  const span = { start: name.end, end: endOfCommand(source, name) };
  p.takeText(span.end);
  return p.finish("ClientCommand", start, {
    command: name.command,
    arguments: splitArguments(source, span),
    argumentText: joinedText(source, span),
  });
}

function endOfCommand(source: string, { command, end }: CommandName): number {
  if (command === "DOCUMENT") {
    const lastLine = findCloser(source, "#", end, lastLineOfDocument);
    if (lastLine >= 0) return endOfLine(source, lastLine);
  }
  if (command === "REMARK" || command.startsWith("\\"))
    return withoutTrailingBlanks(source, end, endOfLine(source, end));
  const line = commandLine(source, end);
  return FREE_TEXT.has(command) ? beforeSemicolon(source, line) : endOfArguments(source, line);
}

function lastLineOfDocument(source: string, _closer: string, from: number): number {
  END_OF_DOCUMENT.lastIndex = from;
  return END_OF_DOCUMENT.exec(source)?.index ?? -1;
}

function matchAt(sticky: RegExp, text: string, offset: number): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}
