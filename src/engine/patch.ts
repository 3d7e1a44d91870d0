import { quotedPath } from "../git/quoted-path.js";
import { applyEdits, type TextEdit } from "../source/span.js";
import type { CheckedFile } from "./file-checker.js";

const CONTEXT_LINES = 3;
const LINE_FEED = 0x0a;

/** The lines from `oldStart` up to `oldEnd` become those from `newStart` up to `newEnd`. Lines count from 0. */
interface Change {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Lines as a patch counts them: only a line feed ends one. Each character stands for one byte. */
class ByteLines {
  private readonly bytes: Buffer;
  private readonly ends: number[] = [];

  constructor(content: string | Uint8Array) {
    this.bytes =
      typeof content === "string"
        ? Buffer.from(content)
        : Buffer.from(content.buffer, content.byteOffset, content.length);
    for (let end = 0; end < this.bytes.length; this.ends.push(end)) {
      end = this.bytes.indexOf(LINE_FEED, end) + 1 || this.bytes.length;
    }
  }

  get count(): number {
    return this.ends.length;
  }

  at(line: number): string {
    return this.bytes.toString("latin1", this.ends[line - 1], this.ends[line]);
  }

  marked(sign: string, start: number, end: number): string {
    const lines = Array.from({ length: end - start }, (_, index) => sign + this.at(start + index)).join("");
    return lines === "" || lines.endsWith("\n") ? lines : `${lines}\n\\ No newline at end of file\n`;
  }
}

/**
 * A file's conversions as a unified diff, in the file's own bytes so that it applies. UTF-16 is shown as UTF-8.
 * The edits say which lines change, which spares a search that takes the square of their number.
 */
export function patchOf({ input, source, edits }: Pick<CheckedFile, "input" | "source" | "edits">): Buffer | undefined {
  if (!source || edits.length === 0) return undefined;
  const isWide = /^utf-(?:16|32)/.test(source.encoding);
  const before = new ByteLines(isWide ? source.text : source.encodeWith([]));
  const after = new ByteLines(isWide ? applyEdits(source.text, edits) : source.encodeWith(edits));
  const changes = joined(touchedLines(source.text, edits).flatMap((change) => narrowed(change, before, after) ?? []));
  if (changes.length === 0) return undefined;
  const header = `--- ${fileLabel(`a/${input.path}`)}\n+++ ${fileLabel(`b/${input.path}`)}\n`;
  const hunks = inHunks(changes).map((hunk) => Buffer.from(formatHunk(hunk, before, after), "latin1"));
  return Buffer.concat([Buffer.from(header), ...hunks]);
}

function touchedLines(text: string, edits: readonly TextEdit[]): Change[] {
  const changes: Change[] = [];
  let [offset, oldLine, newLine] = [0, 0, 0];
  for (const edit of edits) {
    const skipped = countLineFeeds(text.slice(offset, edit.start));
    const starts = { oldStart: oldLine + skipped, newStart: newLine + skipped };
    oldLine = starts.oldStart + countLineFeeds(text.slice(edit.start, edit.end));
    newLine = starts.newStart + countLineFeeds(edit.text);
    offset = edit.end;
    const ends = { oldEnd: oldLine + 1, newEnd: newLine + 1 };
    const previous = changes.at(-1);
    if (previous && skipped === 0) Object.assign(previous, ends);
    else changes.push({ ...starts, ...ends });
  }
  return changes;
}

function countLineFeeds(text: string): number {
  let count = 0;
  for (let offset = text.indexOf("\n"); offset >= 0; offset = text.indexOf("\n", offset + 1)) count++;
  return count;
}

/** Without the lines at either end that stay the same. Nothing if no line differs. */
function narrowed(change: Change, before: ByteLines, after: ByteLines): Change | undefined {
  let { oldStart, newStart } = change;
  let oldEnd = Math.min(change.oldEnd, before.count);
  let newEnd = Math.min(change.newEnd, after.count);
  const hasBoth = (): boolean => oldStart < oldEnd && newStart < newEnd;
  while (hasBoth() && before.at(oldEnd - 1) === after.at(newEnd - 1)) [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  while (hasBoth() && before.at(oldStart) === after.at(newStart)) [oldStart, newStart] = [oldStart + 1, newStart + 1];
  return oldStart < oldEnd || newStart < newEnd ? { oldStart, oldEnd, newStart, newEnd } : undefined;
}

/** Changes to neighbouring lines become one, so that all the old lines come before all the new. */
function joined(changes: readonly Change[]): Change[] {
  const blocks: Change[] = [];
  for (const change of changes) {
    const previous = blocks.at(-1);
    if (previous?.oldEnd === change.oldStart) Object.assign(previous, { oldEnd: change.oldEnd, newEnd: change.newEnd });
    else blocks.push({ ...change });
  }
  return blocks;
}

/** Changes whose context would touch share a hunk. */
function inHunks(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  let previousEnd = -Infinity;
  for (const change of changes) {
    if (change.oldStart - previousEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks.at(-1)?.push(change);
    previousEnd = change.oldEnd;
  }
  return hunks;
}

function formatHunk(changes: readonly Change[], before: ByteLines, after: ByteLines): string {
  const [first, last] = [changes[0], changes.at(-1)];
  if (!first || !last) return "";
  const leading = Math.min(CONTEXT_LINES, first.oldStart);
  const trailing = Math.min(CONTEXT_LINES, before.count - last.oldEnd);
  const oldRange = formatRange(first.oldStart - leading, last.oldEnd + trailing);
  const newRange = formatRange(first.newStart - leading, last.newEnd + trailing);

  let hunk = `@@ -${oldRange} +${newRange} @@\n`;
  let line = first.oldStart - leading;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    hunk +=
      before.marked(" ", line, oldStart) + before.marked("-", oldStart, oldEnd) + after.marked("+", newStart, newEnd);
    line = oldEnd;
  }
  return hunk + before.marked(" ", line, line + trailing);
}

/** An empty range is named by the line before it. */
function formatRange(start: number, end: number): string {
  return `${end > start ? start + 1 : start},${end - start}`;
}

/** As git writes it: in quotes when it holds a control character, and ended by a tab when it holds a blank. */
function fileLabel(path: string): string {
  const quoted = quotedPath(path);
  if (quoted !== path) return quoted;
  return path.includes(" ") ? `${path}\t` : path;
}
