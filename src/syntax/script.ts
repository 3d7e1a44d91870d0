import { endOfLine } from "./characters.js";
import { parseStatementBody } from "./grammar/statement.js";
import { Parser } from "./parser.js";
import { DEFAULT_SETTINGS, type ScriptSettings } from "./script-settings.js";
import type { Node, Tree } from "./tree.js";

/** Reads a script one statement at a time, so that a caller need not hold more than one tree. Never throws. */
export function* parseScript(source: string, settings: ScriptSettings = DEFAULT_SETTINGS): Generator<Tree> {
  for (let offset = 0; offset < source.length;) {
    const tree = parseStatementAt(source, offset, settings);
    yield tree;
    offset = tree.end;
  }
}

/** Reads the one statement at `offset`, which is where an earlier tree ended. */
export function parseStatementAt(source: string, offset: number, settings: ScriptSettings): Tree {
  const p = new Parser(source, offset, settings);
  if (p.token.kind === "End") return p.close(source.length);
  const body = p.recover(parseTerminatedBody, skipStatement);
  const endsItself = p.previous?.value === ";";
  const terminator = p.token.kind === "Run" || (!endsItself && p.at(";")) ? p.advance() : undefined;
  const root = p.finish("Statement", 0, { body, terminator });
  return p.close(endOfTrailingTrivia(source, root.end));
}

function parseTerminatedBody(p: Parser): Node {
  const body = parseStatementBody(p);
  if (p.previous?.value !== ";" && !p.atStatementEnd) p.fail("the end of the statement");
  return body;
}

function skipStatement(p: Parser): void {
  do p.advance();
  while (!p.atStatementEnd);
}

/** A statement keeps the rest of its last line, when only blanks and a line comment are there. */
function endOfTrailingTrivia(source: string, statementEnd: number): number {
  let end = statementEnd;
  while (source[end] === " " || source[end] === "\t") end++;
  if (source.startsWith("--", end)) end = endOfLine(source, end);
  if (source.startsWith("\r\n", end)) return end + 2;
  if (source[end] === "\n" || source[end] === "\r") return end + 1;
  return end === source.length ? end : statementEnd;
}
