import { printable, printableProse } from "./printable.js";

/** Brackets and punctuation around a word, which mean nothing to Markdown there. */
const WORD_PARTS = /^([("']*)(.*?)([)"',.;:?!]{0,4})$/;
const PLAIN_WORD = /^(?:\p{L}[\p{L}\p{N}]*(?:['/-]\p{L}+)*|\d+(?:[.,]\d+)*)?$/u;
const LIKE_A_COMMIT = /[\da-f]{7}/i;

export function codeSpan(text: string): string {
  const content = printable(text);
  const fence = "`".repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(content) ? " " : "";
  return `${fence}${padding}${content}${padding}${fence}`;
}

export function codeBlock(text: string, language: string): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

/**
 * Text that stays text anywhere after the start of a line. A backslash does not stop GitHub from linking a mention,
 * an issue number or an address, but a code span does; so every word that is not plain becomes one.
 */
export function inertText(text: string): string {
  return printableProse(text).replace(/[^ ]+/g, (word) => {
    const [, opening = "", core = word, closing = ""] = WORD_PARTS.exec(word) ?? [];
    return PLAIN_WORD.test(core) && !LIKE_A_COMMIT.test(core) ? word : `${opening}${codeSpan(core)}${closing}`;
  });
}

/** A row of a table, from cells that are Markdown already. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map(tableRow).join("\n");
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
