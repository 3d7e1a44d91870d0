import { createHash } from "node:crypto";
import type { Finding } from "../finding.js";
import type { LineIndex } from "../source/line-index.js";
import type { StatementListener } from "./lint-text.js";

/** How much text on each side of a finding is looked at, and how much of that counts once blanks are gone. */
const WINDOW = 400;
const KEPT = 60;
const DIGITS = 16;
const END_OF_HEAD = /[(;\r\n]|--|\/\*|\s(?:AS|IS)\b/i;

/**
 * Tells the findings of one file apart by their line's code and the words that open their statement, whatever the
 * position, blanks and letter case. Changing what goes into a fingerprint needs a new version of the baseline format.
 */
export class Fingerprints {
  constructor(readonly statementStarts = new Map<string, number>()) {}

  readonly listener: StatementListener = (tree, findings) => {
    for (const { line, column } of findings) this.statementStarts.set(`${line}:${column}`, (tree.body ?? tree).start);
  };

  /** A warning that turns into an error is a new finding. */
  of({ line, column, level }: Finding, lines: LineIndex): string {
    const statementStart = this.statementStarts.get(`${line}:${column}`);
    const head = statementStart === undefined ? "" : headOf(lines.text, statementStart);
    const identity = [level === "error", head, codeAround(lines, line, column)].join("\n");
    return createHash("sha256").update(identity).digest("hex").slice(0, DIGITS);
  }
}

/** `CREATE TABLE orders`, up to its bracket. */
function headOf(text: string, start: number): string {
  const [head = ""] = text.slice(start, start + WINDOW).split(END_OF_HEAD, 1);
  return squeezed(head).slice(0, KEPT);
}

/** A comment or a comma added to the end of the line leaves this as it was. */
function codeAround(lines: LineIndex, line: number, column: number): string {
  const { start, end } = lines.lineSpan(line);
  const offset = start + column - 1;
  const before = lines.text.slice(Math.max(start, offset - WINDOW), offset);
  const after = lines.text.slice(offset, Math.min(end, offset + WINDOW)).replace(/(?!^)--.*/s, "");
  return `${squeezed(before).slice(-KEPT)} ${squeezed(after)
    .replace(/[,;)]+$/, "")
    .slice(0, KEPT)}`;
}

function squeezed(code: string): string {
  return code.replace(/\s+/g, "").toUpperCase();
}
