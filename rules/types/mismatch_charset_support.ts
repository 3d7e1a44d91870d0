import { converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { firstUnencodable } from "../../src/source/repertoire.js";
import { stringValue } from "../../src/syntax/literals.js";
import type { Node, Tree } from "../../src/syntax/tree.js";
import { growth } from "../../src/target/character-sets.js";
import {
  canCountCharacters,
  CHARACTER_TYPES,
  isPadded,
  lengthInBytes,
  losesPadding,
  PADDING_GROWS,
  PADDING_LOST,
  toBytes,
  toNational,
} from "./lib/character-lengths.js";
import { sourceCharacterSet, targetCharacterSet } from "./lib/character-set-options.js";
import { describeType } from "./lib/holders.js";
import { overlongStrings } from "./lib/overlong-strings.js";
import { type DataType, forTypes, isGaussDbType } from "./lib/type-handlers.js";

export default defineRule({
  id: "mismatch_charset_support",
  origin: "ugo",
  title: "Lengths and text under another character set",
  description: `A length in bytes holds fewer characters when the target's character set takes more bytes for them. A
    Chinese character has 2 bytes in ZHS16GBK and 3 in UTF8, so VARCHAR2(10) must become VARCHAR2(15). Lengths are
    checked once \`src_character_set\` is set. A comment marks each new length, so that it is not widened twice.

    A padded CHAR changes either way, and gets a warning: \`widen\` pads it further, and \`national\` not at all.

    A string with a character that \`target_character_set\` lacks is always an error. So is one that an INSERT puts
    into a column which has room for its characters but not for its bytes.`,
  advice: "Raise the length, or use NVARCHAR2, which counts characters.",
  default: "widen",
  values: {
    ignore: leaves("warning", "Text that fitted on Oracle can be refused as too long."),
    widen: converts("note", "raises the length", "With a longer length all of Oracle's text fits."),
    national: converts("note", "writes NVARCHAR2", "NVARCHAR2 counts characters, so all of Oracle's text fits."),
  },
  options: [sourceCharacterSet, targetCharacterSet],
  examples: [
    {
      parameters: { src_character_set: "ZHS16GBK" },
      oracle: "CREATE TABLE client (id NUMBER, full_name VARCHAR2(20));",
      gaussdb: "CREATE TABLE client (id NUMBER, full_name VARCHAR2(30) /* gaussdb-lint mismatch_charset_support */);",
    },
    {
      parameters: { src_character_set: "ZHS16GBK", mismatch_charset_support: "national" },
      oracle: "CREATE TABLE client (id NUMBER, full_name VARCHAR2(20));",
      gaussdb: "CREATE TABLE client (id NUMBER, full_name NVARCHAR2(20));",
    },
  ],
  types: forTypes(CHARACTER_TYPES, checkLength),
  visit: { Insert: checkInsert },
  tree: checkStrings,
});

function checkLength(type: DataType, context: RuleContext): void {
  const source = context.option(sourceCharacterSet);
  if (!source) return;
  const target = context.option(targetCharacterSet);
  const length = lengthInBytes(type);
  // A length too short for any character outside ASCII never held one.
  if (length === undefined || length < source.narrowest || isGaussDbType(type)) return;
  const needed = Math.ceil(length * growth(source, target));
  if (needed === length) return;

  const isNational = context.value === "national" && canCountCharacters(type, context);
  const changesPadding = context.converts && (isNational ? losesPadding(type) : isPadded(type));
  context.report({
    at: type,
    problem: `${describeType(type)}, whose text can take ${needed} bytes when it moves from ${source.name} to ${target.name}.`,
    ...(changesPadding ? { level: "warning", consequence: isNational ? PADDING_LOST : PADDING_GROWS } : {}),
    convert: () => (isNational ? toNational(type) : toBytes(type, needed, context)),
  });
}

function checkInsert(insert: Node<"Insert">, context: RuleContext): void {
  const source = context.option(sourceCharacterSet);
  const target = context.option(targetCharacterSet);
  // Once the columns are converted, what fitted on Oracle fits.
  if (source && context.converts && growth(source, target) > 1) return;
  for (const { literal, bytes, column, room } of overlongStrings(insert, target, context.catalog)) {
    context.report({
      at: literal,
      problem: `This string takes ${bytes} bytes in ${target.name}, and column ${column} holds ${room}.`,
      level: "error",
      consequence: "The target rejects the statement.",
      advice: "Set src_character_set to the Oracle database's, so that fix widens the column; or raise its length.",
    });
  }
}

function checkStrings(tree: Tree, context: RuleContext): void {
  const { name, repertoire } = context.option(targetCharacterSet);
  // The string that holds dynamic SQL has been checked as a whole.
  if (repertoire === undefined || context.isDynamic) return;
  for (const token of tree.tokens) {
    const character = token.kind === "String" ? firstUnencodable(stringValue(token), repertoire) : undefined;
    if (character === undefined) continue;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    context.report({
      at: token,
      problem: `This string holds the character U+${code}, which ${name} lacks.`,
      level: "error",
      consequence: "The target rejects the statement.",
      advice: "Replace the character, or create the database in UTF8 and set target_character_set to match.",
    });
  }
}
