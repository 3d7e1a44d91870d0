import type { Option } from "../../../src/rule/index.js";
import { type CharacterSet, findCharacterSet, UTF8 } from "../../../src/target/character-sets.js";

/** `null` is a value that the option takes: no set is named. */
export const sourceCharacterSet: Option<CharacterSet | null> = {
  name: "src_character_set",
  origin: "ugo",
  description: "The character set of the Oracle database (NLS_CHARACTERSET). While it is unset, no length is widened.",
  shape: "text",
  takes: "unset, or a character set by Oracle's or GaussDB's name, such as ZHS16GBK, AL32UTF8 or WE8MSWIN1252",
  default: null,
  defaultLabel: "unset",
  parse(raw) {
    if (typeof raw !== "string") return undefined;
    return raw.toLowerCase() === "unset" ? null : findCharacterSet(raw);
  },
};

export const targetCharacterSet: Option<CharacterSet> = {
  name: "target_character_set",
  origin: "ugo",
  description: "The encoding of the GaussDB database.",
  shape: "text",
  takes: "a server encoding of GaussDB, by its own or Oracle's name, such as UTF8, GBK, GB18030 or LATIN1",
  default: UTF8,
  defaultLabel: "UTF8",
  parse(raw) {
    const set = typeof raw === "string" ? findCharacterSet(raw) : undefined;
    return set?.isOnGaussDb ? set : undefined;
  },
};
