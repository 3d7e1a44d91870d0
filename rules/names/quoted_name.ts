import { converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { HASH_IN_NAMES, UPPER_CASE_NAMES } from "../../src/target/capabilities/names.js";
import { isReserved, SYSTEM_COLUMNS } from "../../src/target/reserved-words.js";
import { isOracleWord, isPlain, isUpperCase, lowerCase } from "./lib/letter-case.js";
import { respell } from "./lib/quoting.js";
import { foldedSpelling } from "./lib/unquoting.js";
import { isQuoted, unusualNames, type Use } from "./lib/uses.js";
import specialCharacters from "./special_character_objectname_support.js";

export default defineRule({
  id: "quoted_name",
  origin: "gaussdb",
  title: "Names quoted in upper case",
  description: `Oracle stores a name without quotes in upper case, and GaussDB in lower case. So \`"EMP"\`, as
    DBMS_METADATA and SQL Developer print it, is the same table as \`emp\` on Oracle and another one on GaussDB. The
    conversion removes the quotes. A keyword keeps them, and is put in lower case.

    Names in mixed or lower case stay as they are, and so do the names of XML elements and attributes. Reserved words
    and names with special characters follow their own parameters. A statement gets one finding for all its names.`,
  advice: "Remove the quotes, or quote the name at every use.",
  default: "convert",
  values: {
    ignore: leaves("warning", "SQL that writes the name without quotes does not find it."),
    convert: converts("note", "removes the quotes", "Without the quotes it is one name again."),
  },
  silentWith: [UPPER_CASE_NAMES],
  consults: [HASH_IN_NAMES],
  examples: [
    {
      oracle: 'CREATE TABLE "BADGE" ("ID" NUMBER, "LEVEL" NUMBER);\nSELECT id FROM badge;',
      gaussdb: 'CREATE TABLE BADGE (ID NUMBER, "level" NUMBER);\nSELECT id FROM badge;',
    },
  ],
  tree(tree, context) {
    const names = unusualNames(tree);
    if (names.length === 0) return;
    const uses = names.filter((use) => isQuoted(use) && mustFold(use, context));
    const [first] = uses;
    if (!first) return;
    const others = new Set(uses.map(({ stored }) => stored)).size - 1;
    const more = others === 0 ? "" : ` The same goes for ${others} more ${others === 1 ? "name" : "names"} here.`;
    context.report({
      at: first.token,
      problem: `On GaussDB, ${first.token.text} is not the same name as ${lowerCase(first.stored)}.${more}`,
      convert: () => respell(uses, (use) => apart(use, foldedSpelling(use))),
    });
  },
});

function mustFold({ stored }: Use, context: RuleContext): boolean {
  if (!isUpperCase(stored) || lowerCase(stored) === stored) return false;
  if (isReserved(stored, context.target) || SYSTEM_COLUMNS.has(stored)) return false;
  return (
    isPlain(stored) ||
    (isOracleWord(stored) && context.target.has(HASH_IN_NAMES) && !context.stateOf(specialCharacters).converts)
  );
}

/** Quotes may be all that parts a name from its neighbours, as in `SELECT"A"FROM"T"`. */
function apart({ token, node: { tree } }: Use, spelling: string): string {
  const before = tree.tokens[token.index - 1];
  const after = tree.tokens[token.index + 1];
  const joinsBefore = before?.end === token.start && before.kind !== "Symbol";
  const joinsAfter = after?.start === token.end && !["Symbol", "QuotedName", "End"].includes(after.kind);
  return `${joinsBefore ? " " : ""}${spelling}${joinsAfter ? " " : ""}`;
}
