import type { LineRange } from "../../engine/changed-lines.js";
import type { CheckedFile } from "../../engine/file-checker.js";
import type { Finding } from "../../finding.js";
import { holdsSecret, RedactedSource, redactFinding } from "../../report/redact.js";
import type { LineIndex } from "../../source/line-index.js";
import { applyEdits, contains, type TextEdit } from "../../source/span.js";
import { hasGitLineNumbers } from "../scope/hunks.js";

export interface ConvertedStatement {
  readonly findings: readonly Finding[];
  readonly edits: readonly TextEdit[];
}

/** Whole lines that can be replaced without the rest of the file's conversions. */
export interface Suggestion extends LineRange {
  readonly before: string;
  readonly after: string;
  /** With their secrets masked. */
  readonly findings: readonly Finding[];
  /** False when it would show a password, or when accepting it would damage the file's encoding or lines. */
  readonly isSafe: boolean;
}

interface Group extends LineRange {
  readonly findings: readonly Finding[];
}

export function suggestionsFor(
  { source, result, edits }: CheckedFile,
  statements: readonly ConvertedStatement[],
): Suggestion[] {
  const { lines } = result;
  if (!source || !lines || edits.length === 0) return [];
  const redacted = RedactedSource.of(lines);
  const isPlainFile = source.encoding === "utf-8" && hasGitLineNumbers(source.text);
  const hasByteOrderMark = source.encodeWith([])[0] === 0xef;
  return merged(statements.flatMap((statement) => groupsOf(statement, lines))).map(({ first, last, findings }) => {
    const span = { start: lines.lineSpan(first).start, end: lines.lineSpan(last).end };
    const own = edits.filter((edit) => contains(span, edit));
    const before = source.text.slice(span.start, span.end);
    const after = applyEdits(source.text, own, span).replaceAll("\r\n", "\n");
    const [secret] = redacted.secretsIn(span);
    const showsSecret =
      secret !== undefined || holdsSecret(after) || findings.some((finding) => losesReplacements(finding, lines));
    const isSafe = isPlainFile && !showsSecret && !/\p{Cs}/u.test(after) && !(hasByteOrderMark && first === 1);
    return { first, last, before, after, isSafe, findings: findings.map((finding) => redactFinding(finding, result)) };
  });
}

/** A conversion can copy a password from one line to another, where it no longer looks like one. */
function losesReplacements(finding: Finding, lines: LineIndex): boolean {
  return finding.replacements !== undefined && redactFinding(finding, { lines }).replacements === undefined;
}

/** Half a conversion would break the SQL, so a statement stays whole unless each edit is known to be one finding's. */
function groupsOf({ findings, edits }: ConvertedStatement, lines: LineIndex): Group[] {
  if (edits.length === 0) return [];
  const fixable = findings.filter((finding) => finding.fixable);
  const edited = edits.map(({ start, end }) => ({ first: lines.lineOf(start), last: lines.lineOf(end), findings: [] }));
  const own = fixable.flatMap((finding) => {
    const ranges = (finding.replacements ?? []).map(({ line, endLine }) => ({ first: line, last: endLine }));
    return ranges.length > 0 ? [{ ...hullOf(ranges), findings: [finding] }] : [];
  });
  const isOwned = ({ first, last }: LineRange): boolean =>
    own.some((group) => group.first <= first && last <= group.last);
  return own.length === fixable.length && edited.every(isOwned) ? own : [{ ...hullOf(edited), findings: fixable }];
}

function hullOf(ranges: readonly LineRange[]): LineRange {
  return ranges.reduce((a, b) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) }));
}

/** Groups that share a line become one. */
function merged(groups: readonly Group[]): Group[] {
  const result: Group[] = [];
  for (const group of groups.toSorted((a, b) => a.first - b.first)) {
    const previous = result.at(-1);
    if (!previous || previous.last < group.first) result.push(group);
    else result.splice(-1, 1, { ...hullOf([previous, group]), findings: [...previous.findings, ...group.findings] });
  }
  return result;
}
