import { converts, defineRule, leaves } from "../../src/rule/index.js";
import { NCHAR_COUNTS_CHARACTERS } from "../../src/target/capabilities/types.js";
import { bytesPerCharacter } from "../../src/target/character-sets.js";
import { NATIONAL_TYPES, reportCharacterLength } from "./lib/character-lengths.js";
import { targetCharacterSet } from "./lib/character-set-options.js";
import { describeType, isUnconstrained } from "./lib/holders.js";
import { forTypes, isGaussDbType } from "./lib/type-handlers.js";

export default defineRule({
  id: "nchar_length",
  origin: "gaussdb",
  title: "The length of NCHAR",
  description: `NCHAR(n) and NATIONAL CHARACTER VARYING(n) hold n characters on Oracle, and n bytes on GaussDB. Only
    NVARCHAR2 counts characters there.

    NCHAR(n) with n above 1 either loses its padding (\`convert\`) or is padded to the room that n characters may need
    (\`widen\`), with a warning.`,
  advice: "Use NVARCHAR2(n).",
  default: "convert",
  values: {
    ignore: leaves("warning", "Text outside ASCII that fitted on Oracle is refused as too long."),
    convert: converts("note", "writes NVARCHAR2", "It holds the same text."),
    widen: converts("warning", "turns the characters into bytes", "It also takes longer values."),
  },
  silentWith: [NCHAR_COUNTS_CHARACTERS],
  examples: [
    {
      oracle: "CREATE TABLE province (id NUMBER, initial_sign NCHAR(1));",
      gaussdb: "CREATE TABLE province (id NUMBER, initial_sign NVARCHAR2(1));",
    },
    {
      parameters: { nchar_length: "widen" },
      oracle: "CREATE TABLE province (id NUMBER, short_name NCHAR(2));",
      gaussdb: "CREATE TABLE province (id NUMBER, short_name NCHAR(8) /* gaussdb-lint nchar_length */);",
    },
  ],
  types: forTypes(NATIONAL_TYPES, (type, context) => {
    const hasNoLength = type.parts.sizes.length === 0 && (isUnconstrained(type) || type.parts.name.endsWith("VARYING"));
    if (hasNoLength || isGaussDbType(type) || bytesPerCharacter(context.option(targetCharacterSet)) === 1) return;
    reportCharacterLength(type, context, type, `${describeType(type)}, whose length counts bytes on GaussDB.`);
  }),
});
