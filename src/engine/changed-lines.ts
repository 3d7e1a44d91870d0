import parseError from "../../rules/tool/parse_error.js";
import type { Finding } from "../finding.js";
import { isFileFault } from "./file-faults.js";
import { loadDiff } from "./lazy-libraries.cjs";

/** Both ends count, and lines start at 1. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** What a change touched. Files are absolute paths. */
export interface Changes {
  has(file: string): boolean;
  /** The new and changed lines, in order, of a file that now reads `text`. Nothing stands for all of them. */
  linesOf(file: string, text: string): readonly LineRange[] | undefined;
}

/** Comparing takes time in the square of this. A file that differs by more counts as changed throughout. */
const MAX_DIFFERING_LINES = 5000;

/** Compares decoded lines, because git takes UTF-16 for binary and a lone CR for no line end. */
export function changedLines(before: string, after: string): LineRange[] | undefined {
  const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);
  const parts = loadDiff().diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_DIFFERING_LINES });
  if (!parts) return undefined;
  const ranges: LineRange[] = [];
  let line = 1;
  for (const { added, removed, count } of parts) {
    if (added) ranges.push({ first: line, last: line + count - 1 });
    if (!removed) line += count;
  }
  return ranges;
}

/** A parse error always stays: it shows up away from the line, perhaps a deleted one, that causes it. */
export function onChangedLines(findings: readonly Finding[], ranges: readonly LineRange[]): Finding[] {
  return findings.filter(
    (finding) =>
      finding.rule === parseError.id ||
      isFileFault(finding) ||
      ranges.some(({ first, last }) => first <= finding.endLine && finding.line <= last),
  );
}
