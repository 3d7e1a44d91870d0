import type { Finding } from "../../finding.js";
import { printable, shortened } from "../../report/printable.js";
import { MASK, RedactedSource } from "../../report/redact.js";
import { LineIndex } from "../../source/line-index.js";
import { applyEdits, type Span, type TextEdit } from "../../source/span.js";
import { MARKS } from "./page-data.js";

/** Lines of SQL with marks in them, and no secret. */
export interface Code {
  readonly firstLine: number;
  readonly lines: readonly string[];
}

const CONTEXT_LINES = 2;
const MAX_FLAGGED_LINES = 10;
const MAX_LENGTH_BEFORE = 300;
const MAX_LENGTH = 1000;
/** How far a conversion is taken to carry text. */
const COPYING_DISTANCE = 5000;
const MIN_RECOGNISABLE_LENGTH = 4;

interface Change extends TextEdit {
  /** Where its text is in the converted file. */
  readonly written: Span;
}

/** A file before and after its conversion. */
export class SideBySide {
  private readonly oracle: RedactedSource;
  private readonly gaussdb: RedactedSource;
  private readonly changes: readonly Change[];

  constructor(lines: LineIndex, edits: readonly TextEdit[]) {
    this.oracle = RedactedSource.of(lines);
    this.gaussdb = RedactedSource.of(edits.length > 0 ? new LineIndex(applyEdits(lines.text, edits)) : lines);
    let growth = 0;
    this.changes = edits.map((edit) => {
      const start = edit.start + growth;
      growth += edit.text.length - (edit.end - edit.start);
      return { ...edit, written: { start, end: edit.end + growth } };
    });
  }

  around(finding: Finding): { oracle: Code; gaussdb: Code } {
    const flagged = this.oracle.spanOf(finding);
    const own = [flagged, ...(finding.replacements ?? []).map((replacement) => this.oracle.spanOf(replacement))];
    const window = this.windowAround(finding, flagged);
    const first = this.firstChangeFrom(window.start);
    let oracle = this.startsALine(window.start) ? "" : "…";
    let gaussdb = oracle;
    let position = window.start;
    const copyUpTo = (end: number): void => {
      const text = this.unchanged({ start: position, end }, flagged);
      oracle += text;
      gaussdb += finding.fixable ? text.replaceAll(MARKS.flagged, MARKS.plain) : text;
    };

    for (let index = first, change; (change = this.changes[index]) && change.start <= window.end; index++) {
      const { start, end } = change;
      const isOwn = finding.fixable && own.some((span) => span.start <= end && start <= span.end);
      const mark = isOwn ? MARKS.changed : MARKS["changed-nearby"];
      copyUpTo(start);
      oracle += mark + shown(this.oracle.slice(Math.max(start, window.start), Math.min(end, window.end)));
      gaussdb += mark + shown(shortened(this.writtenBy(change), MAX_LENGTH));
      position = end;
    }
    copyUpTo(window.end);
    const ending = this.endsALine(window.end) ? "" : `${MARKS.plain}…`;
    return {
      oracle: codeOf(this.oracle.lines.lineOf(window.start), oracle + ending),
      gaussdb: codeOf(this.gaussdb.lines.lineOf(this.convertedOffset(window.start, first)), gaussdb + ending),
    };
  }

  private windowAround({ line, endLine }: Finding, flagged: Span): Span {
    const { lines } = this.oracle;
    const last = Math.min(endLine, line + MAX_FLAGGED_LINES) + CONTEXT_LINES;
    return {
      start: Math.max(lines.lineSpan(Math.max(1, line - CONTEXT_LINES)).start, flagged.start - MAX_LENGTH_BEFORE),
      end: Math.min(lines.lineSpan(Math.min(last, lines.lineCount)).end, flagged.start + MAX_LENGTH),
    };
  }

  private unchanged({ start, end }: Span, flagged: Span): string {
    if (start >= end) return "";
    const within = (offset: number): number => Math.min(Math.max(offset, start), end);
    const [from, to] = [within(flagged.start), within(flagged.end)];
    const read = (a: number, b: number): string => shown(this.oracle.slice(a, b));
    const marked = from < to ? `${MARKS.flagged}${read(from, to)}${MARKS.plain}` : "";
    return MARKS.plain + (marked ? read(start, from) + marked + read(to, end) : read(start, end));
  }

  /** A conversion can move a secret to where nothing marks it as one, so the original's secrets are looked for too. */
  private writtenBy(change: Change): string {
    const { written } = change;
    const [rewritten] = this.oracle.secretsIn(change);
    const [recognised] = this.gaussdb.secretsIn(written);
    if (rewritten && !recognised) return change.text && MASK;

    const near = { start: change.start - COPYING_DISTANCE, end: change.end + COPYING_DISTANCE };
    let text = this.gaussdb.slice(written.start, written.end);
    for (const { start, end } of this.oracle.secretsIn(near)) {
      const secret = this.oracle.lines.text.slice(start, end).replace(/^['"]+|['"]+$/g, "");
      if (secret.length >= MIN_RECOGNISABLE_LENGTH) text = text.replaceAll(secret, MASK);
    }
    return text;
  }

  /** The index of the first change that ends at or after `offset`. */
  private firstChangeFrom(offset: number): number {
    let [low, high] = [0, this.changes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.changes[middle]?.end ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private convertedOffset(offset: number, nextChange: number): number {
    const next = this.changes[nextChange];
    if (next) return next.written.start - Math.max(0, next.start - offset);
    return offset + this.gaussdb.lines.text.length - this.oracle.lines.text.length;
  }

  private startsALine(offset: number): boolean {
    return offset === 0 || this.endsALine(offset - 1);
  }

  private endsALine(offset: number): boolean {
    return /^[\r\n]?$/.test(this.oracle.lines.text.charAt(offset));
  }
}

/** With one kind of line end, and every other control character but the tab spelled out. */
function shown(sql: string): string {
  return sql.replace(/\r\n?/g, "\n").replace(/[^\n\t]+/g, printable);
}

function codeOf(firstLine: number, text: string): Code {
  const lines = text.split("\n");
  while (lines.length > 1 && lines.at(-1)?.replaceAll(MARKS.plain, "").trim() === "") lines.pop();
  return { firstLine, lines };
}
