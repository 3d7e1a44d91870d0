import type { Edit } from "../rule/edits.js";
import { applyEdits, type TextEdit } from "../source/span.js";
import { endsLine, isLineEnd } from "../syntax/characters.js";
import type { Tree } from "../syntax/tree.js";

const LOOK_BACK = 2000;

/** Gives an edit's new lines the line end that the file uses around this statement. */
export function lineEndWriter(tree: Tree): (edit: Edit) => Edit {
  const own = tree.source.slice(tree.start, tree.end);
  // Where the statement has a bare LF, one in an edit may be a copy from inside a string, and must stay.
  if (/(?<!\r)\n/.test(own)) return (edit) => edit;
  const nearby = tree.source.slice(Math.max(0, tree.start - LOOK_BACK), tree.end + LOOK_BACK);
  const [lineEnd = "\n"] = /\r\n?/.exec(own) ?? /\r\n?|(?<=[^\r])\n/.exec(nearby) ?? [];
  return (edit) => ({ ...edit, text: edit.text.replace(/(?<!\r)\n/g, lineEnd) });
}

/** Later passes see a statement alone, so they cannot tell that the `/` which they write has more code on its line. */
export function endingSlashLine(tree: Tree, edits: readonly TextEdit[]): readonly TextEdit[] {
  const { source, end } = tree;
  if (edits.length === 0 || isLineEnd(source.charCodeAt(end - 1)) || endsLine(source, end)) return edits;
  if (!/[\r\n]\/[ \t]*$/.test(applyEdits(source, edits, tree))) return edits;
  return [...edits, lineEndWriter(tree)({ start: end, end, text: "\n" })];
}
