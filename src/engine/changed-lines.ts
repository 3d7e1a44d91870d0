import type { ChangeObject } from "diff";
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

export function changedLines(before: string, after: string): LineRange[] | undefined {
  const parts = compareLines(before, after);
  if (!parts) return undefined;
  const ranges: LineRange[] = [];
  let line = 1;
  for (const { added, removed, count } of parts) {
    if (added) ranges.push({ first: line, last: line + count - 1 });
    if (!removed) line += count;
  }
  return ranges;
}

/** Where some lines of `before` are in `after`, together with whatever took their place. */
export function followLines(ranges: readonly LineRange[], before: string, after: string): LineRange[] | undefined {
  const parts = compareLines(before, after);
  if (!parts) return undefined;
  const followed: LineRange[] = [];
  let [oldLine, newLine, isReplacing] = [1, 1, false];
  for (const { added, removed, count } of parts) {
    const within = added ? [] : clipped(ranges, oldLine, oldLine + count - 1);
    const shift = newLine - oldLine;
    if (added && isReplacing) followed.push({ first: newLine, last: newLine + count - 1 });
    if (!removed) followed.push(...within.map(({ first, last }) => ({ first: first + shift, last: last + shift })));
    isReplacing = removed && within.length > 0;
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return followed;
}

function clipped(ranges: readonly LineRange[], from: number, to: number): LineRange[] {
  return ranges
    .map(({ first, last }) => ({ first: Math.max(first, from), last: Math.min(last, to) }))
    .filter(({ first, last }) => first <= last);
}

/** Compares decoded lines, because git takes UTF-16 for binary and a lone CR for no line end. */
function compareLines(before: string, after: string): ChangeObject<string[]>[] | undefined {
  const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);
  return loadDiff().diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_DIFFERING_LINES });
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
