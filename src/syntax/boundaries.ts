import { endsLine, startsLine } from "./characters.js";

/** Words that are far more likely to start a statement than to go on with one, when they start a line. */
export const STATEMENT_VERBS: ReadonlySet<string> = new Set(
  `ALTER ANALYZE BEGIN CALL COMMENT COMMIT CREATE DECLARE DELETE DROP EXEC GRANT INSERT MERGE PROMPT REM REVOKE ROLLBACK
  SELECT TRUNCATE UPDATE`.split(/\s+/),
);

const CHANGESET = /--[ \t]*changeset[ \t]+[^\r\n:]+:\S/iy;
const COMMENT_AFTER_SLASH = /[ \t]*(?:--[^\r\n]*|\/\*[^\r\n]*?\*\/[ \t]*(?![^\r\n]))\s*(--|\/\*|[a-z]+|$)/iy;

/** Whether a Liquibase `--changeset author:id` comment starts here. It ends the statement before it. */
export function isChangesetAt(text: string, offset: number): boolean {
  CHANGESET.lastIndex = offset;
  return CHANGESET.test(text) && startsLine(text, offset);
}

/** Whether a `/` after an operand runs the statement, rather than divides. */
export function isRunningSlash(text: string, offset: number): boolean {
  if (!startsLine(text, offset)) return false;
  if (endsLine(text, offset + 1) || text[offset + 1] === ";") return true;
  COMMENT_AFTER_SLASH.lastIndex = offset + 1;
  const following = COMMENT_AFTER_SLASH.exec(text)?.[1];
  return following !== undefined && (!/^\w/.test(following) || STATEMENT_VERBS.has(following.toUpperCase()));
}

/** Whether a terminator that the script chose stands here, at the end of a line. A word such as GO stands alone. */
export function isTerminatorAt(text: string, offset: number, terminator: string): boolean {
  const end = offset + terminator.length;
  if (text.slice(offset, end).toUpperCase() !== terminator.toUpperCase() || !endsLine(text, end)) return false;
  const needsOwnLine = terminator === "/" || /^\w/.test(terminator);
  return !needsOwnLine || startsLine(text, offset);
}
