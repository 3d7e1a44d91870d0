import type { Span } from "./span.js";

/** Lines and columns start at 1 and count UTF-16 units; `endColumn` is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Turns offsets into lines and columns. LF, CRLF and a lone CR each end a line. */
export class LineIndex {
  private cachedStarts: number[] | undefined;

  constructor(readonly text: string) {}

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    const starts = this.starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  /** A line without its line end. */
  lineSpan(line: number): Span {
    const start = this.starts[line - 1] ?? this.text.length;
    let end = this.starts[line] ?? this.text.length;
    while (end > start && (this.text[end - 1] === "\n" || this.text[end - 1] === "\r")) end--;
    return { start, end };
  }

  lineText(line: number): string {
    const { start, end } = this.lineSpan(line);
    return this.text.slice(start, end);
  }

  region(span: Span): Region {
    const line = this.lineOf(span.start);
    const endLine = this.lineOf(span.end);
    return {
      line,
      column: span.start - (this.starts[line - 1] ?? 0) + 1,
      endLine,
      endColumn: span.end - (this.starts[endLine - 1] ?? 0) + 1,
    };
  }

  private get starts(): number[] {
    if (this.cachedStarts) return this.cachedStarts;
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex);
    return (this.cachedStarts = starts);
  }
}
