import type { Tree } from "../../tree.js";
import { isChangesetAt } from "../../boundaries.js";

const END_DELIMITER = /\bendDelimiter:\s*(?:"([^"]*)"|(\S+))/i;

/** A delimiter may be a regular expression; these parts of one only say that it ends its line. */
const LINE_ANCHORS = /\\[nrs][*+?]?|^\^|(?<=[^$\\])\$$|\\/g;

/** The terminator in force at a statement: its changeset's if one starts before it, else the script's. */
export function terminatorOf({ source, comments, settings }: Tree, statementStart: number): string {
  if (comments.length === 0) return settings.terminator;
  const changeset = comments.findLast(({ start }) => start < statementStart && isChangesetAt(source, start));
  if (!changeset) return settings.terminator;
  const match = END_DELIMITER.exec(source.slice(changeset.start, changeset.end));
  const delimiter = (match?.[1] ?? match?.[2] ?? "").replace(LINE_ANCHORS, "");
  return delimiter === ";" ? "" : delimiter;
}

export function isInChangelog({ source, comments, settings }: Tree): boolean {
  return settings.isChangelog || comments.some(({ start }) => isChangesetAt(source, start));
}
