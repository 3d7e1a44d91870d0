import { defineRule } from "../../src/rule/index.js";
import { HASH_IN_NAMES } from "../../src/target/capabilities/names.js";
import { isPlain, isUpperCase } from "./lib/letter-case.js";
import { needsRespelling, quotedAsChosen, QUOTING_VALUES, respell } from "./lib/quoting.js";
import { isQuoted, type Use, usesByName } from "./lib/uses.js";

export default defineRule({
  id: "special_character_objectname_support",
  origin: "ugo",
  title: "Names with special characters",
  description: `Without quotes, a GaussDB name holds only letters, digits, \`_\` and \`$\`. A name with \`#\` is quoted at
    each use in every file. A name that needs quotes on Oracle too, such as \`"UNIT PRICE"\`, gets the same letter case.
    One in mixed or lower case stays as it is.`,
  advice: "Rename it, or quote it at each use.",
  default: "lowercase",
  values: QUOTING_VALUES,
  silentWith: [HASH_IN_NAMES],
  examples: [
    {
      oracle: 'CREATE TABLE part (part# NUMBER, "UNIT PRICE" NUMBER);',
      gaussdb: 'CREATE TABLE part ("part#" NUMBER, "unit price" NUMBER);',
    },
    {
      parameters: { special_character_objectname_support: "uppercase" },
      oracle: "CREATE TABLE part (part# NUMBER);",
      gaussdb: 'CREATE TABLE part ("PART#" NUMBER);',
    },
  ],
  tree(tree, context) {
    for (const uses of usesByName(tree, (use) => isSpecial(use) && needsRespelling(use, context))) {
      context.report({
        at: uses[0].token,
        problem: `The name ${uses[0].token.text} has a character that GaussDB takes only in quotes.`,
        convert: () => respell(uses, (use) => quotedAsChosen(use, context)),
      });
    }
  },
});

function isSpecial(use: Use): boolean {
  return isQuoted(use) ? !isPlain(use.stored) && isUpperCase(use.stored) : use.stored.includes("#");
}
