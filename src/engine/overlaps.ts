import type { Edit } from "../rule/edits.js";

/** Two deletions of one finding may both take the blank between them. The second then starts where the first ends. */
export function withDeletionsApart(edits: readonly Edit[]): readonly Edit[] {
  if (edits.length < 2) return edits;
  const deletions = edits.filter(({ start, end, text }) => text === "" && end > start);
  const trimmed = new Map<Edit, Edit>();
  let deletedTo = 0;
  for (const edit of deletions.sort((a, b) => a.start - b.start)) {
    if (edit.start < deletedTo) trimmed.set(edit, { ...edit, start: deletedTo, end: Math.max(edit.end, deletedTo) });
    deletedTo = Math.max(deletedTo, edit.end);
  }
  return trimmed.size === 0 ? edits : edits.map((edit) => trimmed.get(edit) ?? edit);
}

/** Whether sorted edits claim the same text, so that making them all would lose or repeat some. */
export function overlap(edits: readonly Edit[]): boolean {
  return edits.some(({ start, end }, index) => end < start || start < (edits[index - 1]?.end ?? 0));
}
