import type { Span } from "../source/span.js";
import type { Excerpt } from "./server-errors.js";
import type { Statement } from "./statements.js";

const FIRST_TOKEN = /^(?:[\p{L}\p{N}_$#]+|"[^"]*"|'[^']*'|\S)/u;

/** Returns a search for the statement that a line of the sent script belongs to. */
export function statementsByLine(statements: readonly Statement[]): (line: number) => Statement | undefined {
  const owners: (Statement | undefined)[] = [];
  let owner: Statement | undefined;
  for (const statement of statements) {
    // gsql may read on through a `/` or the last comments before it sends what it has.
    if (!owner || (statement.kind && statement.kind !== "StrayTerminator")) owner = statement;
    for (let count = statement.sent.split("\n").length - 1; count > 0; count--) owners.push(owner);
  }
  return (line) => owners[line - 1] ?? owner;
}

/**
 * The token of `text` under the server's caret. The server's line numbers are of no use, since it counts from the
 * start of whichever piece of a routine it was compiling. So this takes the place that looks most like the excerpt.
 */
export function findToken(text: string, within: Span, { before, after }: Excerpt): Span | undefined {
  const token = FIRST_TOKEN.exec(after)?.[0];
  if (token === undefined) return undefined;
  // gsql shows a tab as a blank.
  const searched = text.slice(within.start, within.end).replaceAll("\t", " ");
  let best: Span | undefined;
  let bestScore = 0;
  for (let at = searched.indexOf(token); at >= 0; at = searched.indexOf(token, at + 1)) {
    const score =
      agreement(after.length, (step) => searched[at + step] === after[step]) +
      agreement(before.length, (step) => searched[at - 1 - step] === before.at(-1 - step));
    if (score <= bestScore) continue;
    bestScore = score;
    best = { start: within.start + at, end: within.start + at + token.length };
  }
  return best;
}

/** Where the whole excerpt last stands before `end`, for when gsql sent several statements as one. */
export function findEarlierToken(text: string, end: number, excerpt: Excerpt): Span | undefined {
  const line = (excerpt.before + excerpt.after).trim();
  const start = text.slice(0, end).replaceAll("\t", " ").lastIndexOf(line);
  return start < 0 ? undefined : findToken(text, { start, end: start + line.length }, excerpt);
}

function agreement(limit: number, agreesAt: (step: number) => boolean): number {
  let length = 0;
  while (length < limit && agreesAt(length)) length++;
  return length;
}
