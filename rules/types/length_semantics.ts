import { converts, defineRule, rejected, removeToken } from "../../src/rule/index.js";
import { LENGTH_UNITS } from "../../src/target/capabilities/types.js";
import { bytesPerCharacter } from "../../src/target/character-sets.js";
import { CHARACTER_TYPES, NATIONAL_TYPES, reportCharacterLength } from "./lib/character-lengths.js";
import { targetCharacterSet } from "./lib/character-set-options.js";
import { describeType } from "./lib/holders.js";
import { forTypes } from "./lib/type-handlers.js";

export default defineRule({
  id: "length_semantics",
  origin: "gaussdb",
  title: "BYTE and CHAR after a length",
  description: `GaussDB takes neither word. Its VARCHAR2 and CHAR count bytes, so BYTE is removed. Removing CHAR would
    shorten the column for any text outside ASCII, so the type becomes NVARCHAR2, which counts characters.

    GaussDB has no padded type that counts characters. CHAR(n CHAR) with n above 1 therefore either loses its padding
    (\`convert\`) or is padded to the room that n characters may need (\`widen\`), with a warning. The key of a collection
    is always widened. When \`target_character_set\` has one byte for each character, CHAR is simply removed.`,
  advice: "Remove BYTE. For a length in characters use NVARCHAR2(n).",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "removes BYTE, and writes NVARCHAR2 for a length in characters",
      "It holds the same text.",
    ),
    widen: converts("warning", "removes BYTE, and turns characters into bytes", "It also takes longer values."),
  },
  silentWith: [LENGTH_UNITS],
  examples: [
    {
      oracle: "CREATE TABLE city (code VARCHAR2(10 BYTE), title VARCHAR2(40 CHAR), is_capital CHAR(1 CHAR));",
      gaussdb: "CREATE TABLE city (code VARCHAR2(10), title NVARCHAR2(40), is_capital NVARCHAR2(1));",
    },
    {
      parameters: { length_semantics: "widen" },
      oracle: "CREATE TABLE city (title VARCHAR2(40 CHAR));",
      gaussdb: "CREATE TABLE city (title VARCHAR2(160) /* gaussdb-lint length_semantics */);",
    },
  ],
  types: forTypes([...CHARACTER_TYPES, ...NATIONAL_TYPES, "NVARCHAR2"], (type, context) => {
    const [size] = type.parts.sizes;
    const unit = size?.parts.unit;
    if (!unit) return;
    const problem = `${describeType(type)}, but GaussDB takes no ${unit.value} after a length.`;
    const changesNothing =
      unit.value === "BYTE" ||
      !CHARACTER_TYPES.includes(type.parts.name) ||
      bytesPerCharacter(context.option(targetCharacterSet)) === 1;
    if (!changesNothing) return reportCharacterLength(type, context, unit, problem);
    const lossless = context.converts
      ? ({ level: "note", consequence: "The length means the same without it." } as const)
      : {};
    context.report({ at: unit, problem, ...lossless, convert: () => [removeToken(unit)] });
  }),
});
