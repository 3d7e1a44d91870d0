import type { ScriptSettings } from "../syntax/script-settings.js";

const BLANKS_AND_COMMENTS = String.raw`(?:\s|--(?!\s*changeset|\s*gaussdb-lint)[^\r\n]*[\r\n]){0,200}`;
/** No word that could start another statement, if this one should turn out to be broken. */
const WORD = String.raw`(?!(?:ALTER|BEGIN|CREATE|DECLARE|DEFINE|DROP|RENAME|SCAN|SQLTERMINATOR)\b|N?Q')\w+\b`;
const PIECE = String.raw`(?:${WORD}|'[^']*'(?![\w$#])|"\w+"|[\s(),.=<>+|*]|-(?![-\r\n]))`;
const END = String.raw`(?<=[\w')\s]);[ \t]*\r?\n`;
const PLAIN_CHANGE = new RegExp(
  String.raw`${BLANKS_AND_COMMENTS}(?:INSERT|UPDATE|DELETE)\s${PIECE}{1,5000}${END}`,
  "iy",
);

/**
 * The offset past the plainly written INSERT, UPDATE and DELETE statements that start at `offset`. They define nothing,
 * and are most of many migrations, so the catalog does not parse them.
 */
export function afterDataStatements(text: string, offset: number, settings: ScriptSettings): number {
  if (settings.terminator !== "") return offset;
  let end = (PLAIN_CHANGE.lastIndex = offset);
  while (PLAIN_CHANGE.test(text)) end = PLAIN_CHANGE.lastIndex;
  return end;
}
