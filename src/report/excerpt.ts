import type { Span } from "../source/span.js";
import { printable } from "./printable.js";
import type { RedactedSource } from "./redact.js";
import { widthOf } from "./terminal.js";

/** One line of SQL, safe to print, in three parts. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

const ELLIPSIS = "...";
const TAB = "    ";

/** A line around the part of `span` that lies on it, in at most `width` columns. Its cost does not grow with the line. */
export function excerpt(source: RedactedSource, line: number, span: Span, width: number): Excerpt {
  const bounds = source.lines.lineSpan(line);
  const onLine = (offset: number): number => Math.min(Math.max(offset, bounds.start), bounds.end);
  const start = onLine(source.secretAt(span.start)?.start ?? span.start);
  const end = onLine(Math.max(span.end, source.secretAt(Math.max(span.start, span.end - 1))?.end ?? 0));

  // Twice the width is more than can be shown, even of characters that take two UTF-16 units.
  const reach = 2 * width;
  const read = (from: number, to: number): string => printable(source.slice(from, to).replaceAll("\t", TAB));
  const before = (start - reach > bounds.start ? ELLIPSIS : "") + read(onLine(start - reach), start);
  const marked = read(start, Math.min(end, start + reach)) + (start + reach < end ? ELLIPSIS : "");
  const after = read(end, onLine(end + reach)) + (end + reach < bounds.end ? ELLIPSIS : "");
  return fitted({ before, marked, after: after.trimEnd() }, width);
}

function fitted(whole: Excerpt, width: number): Excerpt {
  const [beforeWidth, markedWidth, afterWidth] = [widthOf(whole.before), widthOf(whole.marked), widthOf(whole.after)];
  if (beforeWidth + markedWidth + afterWidth <= width) return whole;

  const quarter = Math.floor(width / 4);
  const marked = head(whole.marked, width - Math.min(beforeWidth, quarter) - Math.min(afterWidth, quarter));
  const room = width - widthOf(marked);
  const before = tail(whole.before, Math.max(Math.min(beforeWidth, Math.ceil(room / 2)), room - afterWidth));
  return { before, marked, after: marked === whole.marked ? head(whole.after, room - widthOf(before)) : "" };
}

function head(text: string, width: number): string {
  return widthOf(text) <= width ? text : leading([...text], width - ELLIPSIS.length).join("") + ELLIPSIS;
}

function tail(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const kept = leading([...text].reverse(), width - ELLIPSIS.length);
  return ELLIPSIS + kept.reverse().join("");
}

function leading(characters: string[], width: number): string[] {
  let used = 0;
  const overflow = characters.findIndex((character) => (used += widthOf(character)) > width);
  return overflow < 0 ? characters : characters.slice(0, overflow);
}
