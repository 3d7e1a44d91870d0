import type { Edit } from "../rule/edits.js";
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
