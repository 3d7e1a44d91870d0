import { converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { UNICODE_CASE_FOLDING } from "../../src/target/capabilities/names.js";
import { lowerCase } from "./lib/letter-case.js";
import { respell } from "./lib/quoting.js";
import { isQuoted, type Use, usesByName } from "./lib/uses.js";
import specialCharacters from "./special_character_objectname_support.js";

export default defineRule({
  id: "name_letter_case",
  origin: "gaussdb",
  title: "Capitals outside ASCII in a name",
  description: `Oracle matches a name without quotes in any letter case. GaussDB does so only for the letters A to Z, so
    \`CAFÉ\` and \`café\` are two names there. The conversion puts the other capitals in lower case at each use.`,
  advice: "Write the name in one letter case everywhere.",
  default: "convert",
  values: {
    ignore: leaves("warning", "SQL that writes it in another case does not find it."),
    convert: converts("note", "puts those letters in lower case", "The application must write them in lower case too."),
  },
  silentWith: [UNICODE_CASE_FOLDING],
  examples: [
    {
      oracle: "CREATE TABLE CAFÉ (id NUMBER);\nSELECT id FROM café;",
      gaussdb: "CREATE TABLE CAFé (id NUMBER);\nSELECT id FROM café;",
    },
  ],
  tree(tree, context) {
    for (const uses of usesByName(tree, (use) => staysUnquoted(use, context) && folded(use) !== use.token.text)) {
      context.report({
        at: uses[0].token,
        problem: `The name ${uses[0].token.text} has capitals that GaussDB does not match in lower case.`,
        convert: () => respell(uses, folded),
      });
    }
  },
});

function staysUnquoted(use: Use, context: RuleContext): boolean {
  return !isQuoted(use) && !(use.stored.includes("#") && context.stateOf(specialCharacters).converts);
}

function folded({ token }: Use): string {
  return token.text.replace(/\P{ASCII}+/gu, lowerCase);
}
