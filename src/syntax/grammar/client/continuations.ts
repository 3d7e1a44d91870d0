import type { Span } from "../../../source/span.js";
import { endsLine } from "../../characters.js";
import type { Tree } from "../../tree.js";

const FINAL_HYPHEN = /(?<!-)-(?=[ \t]*[\r\n])/g;

/** Whether a line of the statement ends with a minus sign, which SQL*Plus takes as "continued on the next line". */
export function hasFinalMinus({ tokens, source }: Tree): boolean {
  return tokens.some(({ value, end }) => value === "-" && endsLine(source, end));
}

/**
 * The hyphens with which a script written for SQL*Plus continues the lines of this statement, between its tokens and
 * inside its strings. SQL*Plus replaces each, and the line end after it, with a blank; gsql does not.
 */
export function continuationHyphens({ root, settings, comments }: Tree): Span[] {
  if (!settings.joinsLines || !root || root.parts.body.kind === "ClientCommand") return [];
  const hyphens: Span[] = [];
  let next = 0;
  for (const { index } of root.text.matchAll(FINAL_HYPHEN)) {
    const start = root.start + index;
    while ((comments[next]?.end ?? Infinity) <= start) next++;
    if (start < (comments[next]?.start ?? Infinity)) hyphens.push({ start, end: start + 1 });
  }
  return hyphens;
}
