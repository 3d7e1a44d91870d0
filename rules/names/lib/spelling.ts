import { MAX_NAME_BYTES } from "../../../src/rule/generated-names.js";
import type { Rule, RuleContext } from "../../../src/rule/index.js";
import { COLUMN_NAME_WORDS, isReserved, SYSTEM_COLUMNS } from "../../../src/target/reserved-words.js";
import reservedKeywords from "../reserved_keyword_objectname_support.js";
import specialCharacters from "../special_character_objectname_support.js";
import systemColumnName from "../system_column_name.js";
import { isOracleWord, isPlain, isUpperCase, lowerCase, quoted } from "./letter-case.js";

/** A name as GaussDB's catalog will hold it, given as Oracle stores it: `emp` for `EMP`. */
export function targetName(context: RuleContext, stored: string): string {
  const name = keepsCase(context, stored) ? stored : lowerCase(stored);
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  // The cut never splits a character.
  return new TextDecoder().decode(Buffer.from(name).subarray(0, MAX_NAME_BYTES), { stream: true });
}

/** The same name as SQL text, with quotes where it needs them. It also suits strings, as in `nextval('…')`. */
export function spellName(context: RuleContext, stored: string): string {
  const name = targetName(context, stored);
  const word = name.toUpperCase();
  const isKeyword = isReserved(word, context.target) || COLUMN_NAME_WORDS.has(word);
  return isPlain(name) && name === lowerCase(name) && !isKeyword ? name : quoted(name);
}

function keepsCase(context: RuleContext, stored: string): boolean {
  if (!isUpperCase(stored)) return true;
  if (SYSTEM_COLUMNS.has(stored)) return context.stateOf(systemColumnName).converts;
  if (isReserved(stored, context.target)) return choosesUpperCase(context, reservedKeywords);
  if (isPlain(stored)) return false;
  return context.stateOf(specialCharacters).converts
    ? choosesUpperCase(context, specialCharacters)
    : !isOracleWord(stored);
}

function choosesUpperCase(context: RuleContext, rule: Rule): boolean {
  const { converts, value } = context.stateOf(rule);
  return converts && value === "uppercase";
}
