/** A range of UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span with `text`. An empty span is an insertion. */
export interface TextEdit extends Span {
  readonly text: string;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The part of `text` inside `within`, with the edits made. They must be sorted and must not overlap. */
export function applyEdits(
  text: string,
  edits: readonly TextEdit[],
  within: Span = { start: 0, end: text.length },
): string {
  const pieces: string[] = [];
  let copiedTo = within.start;
  for (const edit of edits) {
    pieces.push(text.slice(copiedTo, edit.start), edit.text);
    copiedTo = edit.end;
  }
  pieces.push(text.slice(copiedTo, within.end));
  return pieces.join("");
}
