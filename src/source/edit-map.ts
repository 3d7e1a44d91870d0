import { applyEdits, type Span, type TextEdit } from "./span.js";

/** Relates a text to what a list of edits makes of it. The edits are sorted and do not overlap. */
export class EditMap {
  /** Where each edit's text lies in the result. */
  private readonly results: Span[] = [];

  /** `base` is the offset in the original at which the result begins. */
  constructor(
    readonly edits: readonly TextEdit[],
    private readonly base = 0,
  ) {
    let shift = -base;
    for (const { start, end, text } of edits) {
      this.results.push({ start: start + shift, end: start + shift + text.length });
      shift += text.length - (end - start);
    }
  }

  /** Where a span of the result came from. New text came from the whole of what it replaced. */
  original(span: Span): Span {
    const start = this.originalOf(span.start).start;
    return { start, end: span.end > span.start ? this.originalOf(span.end - 1).end : start };
  }

  /** Whether an edit wrote the character at this offset of the result. */
  isNew(offset: number): boolean {
    return "text" in this.originalOf(offset);
  }

  /** The edits on the original that equal these followed by `later`, which are edits on `result`. */
  followedBy(later: readonly TextEdit[], result: string): EditMap {
    const earlier = this.edits.map((edit, index) => ({ ...(this.results[index] as Span), earlier: edit }));
    const pieces = [...earlier, ...later.map((edit) => ({ start: edit.start, end: edit.end, later: edit }))];
    pieces.sort((a, b) => a.start - b.start);

    const combined: TextEdit[] = [];
    let shift = this.base;
    for (let index = 0; index < pieces.length;) {
      const start = pieces[index]?.start ?? 0;
      const originalStart = start + shift;
      const laterEdits: TextEdit[] = [];
      let end = start;
      for (let piece = pieces[index]; piece && piece.start <= end; piece = pieces[++index]) {
        end = Math.max(end, piece.end);
        if ("later" in piece) laterEdits.push(piece.later);
        else shift += piece.earlier.end - piece.earlier.start - piece.earlier.text.length;
      }
      combined.push({ start: originalStart, end: end + shift, text: applyEdits(result, laterEdits, { start, end }) });
    }
    return new EditMap(combined, this.base);
  }

  /** Where the one character at `offset` came from. */
  private originalOf(offset: number): Span {
    let low = 0;
    let high = this.results.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.results[middle] as Span).start <= offset) low = middle + 1;
      else high = middle;
    }
    const edit = this.edits[low - 1];
    const result = this.results[low - 1];
    if (edit && result && offset < result.end) return edit;
    const start = edit && result ? edit.end + offset - result.end : this.base + offset;
    return { start, end: start + 1 };
  }
}
