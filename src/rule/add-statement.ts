import { isLineEnd, startsLine } from "../syntax/characters.js";
import type { Node } from "../syntax/tree.js";
import { type Edit, insertAfter } from "./edits.js";

/**
 * Adds a top-level statement before the one that holds `node`. `sql` has its own terminator.
 * It goes below the comments there, since a Liquibase changeset begins at its comment.
 */
export function addStatementBefore(node: Node, sql: string): Edit {
  const { source, comments, root } = node.tree;
  const statementStart = root?.start ?? node.start;
  // A suppression has to stay next to the statement that it is about.
  const suppression = comments.find(
    ({ start, end }) => end <= statementStart && /gaussdb-lint-ignore(?!-file)/.test(source.slice(start, end)),
  );
  const offset = suppression?.start ?? statementStart;
  return { start: offset, end: offset, text: `${startsLine(source, offset) ? "" : "\n"}${sql}\n`, stacks: true };
}

/** Adds a top-level statement after the one that holds `node`, ending that one first if need be. */
export function addStatementAfter(node: Node, sql: string): Edit[] {
  const { source, end, root } = node.tree;
  const newLine = isLineEnd(source.charCodeAt(end - 1)) ? "" : "\n";
  const addition: Edit = { start: end, end, text: `${newLine}${sql}\n`, stacks: true };
  if (!root || root.parts.terminator) return [addition];
  const isProgramUnit = root.lastToken.value === ";";
  if (!isProgramUnit) return [insertAfter(root, ";"), addition];
  return [{ start: end, end, text: `${newLine}/\n${sql}\n` }];
}
