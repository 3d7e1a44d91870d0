import { converts, defineRule, rejected, removeToken } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import { EDITIONED_UNITS } from "../../src/target/capabilities/routines.js";

const UNITS = words("CreateRoutine CreatePackage CreatePackageBody CreateType CreateTypeBody CreateTrigger");

export default defineRule({
  id: "editionable_unit",
  origin: "gaussdb",
  title: "EDITIONABLE on a program unit",
  description: `DBMS_METADATA prints EDITIONABLE or NONEDITIONABLE on every routine, package, type and trigger. GaussDB
    has no editions, and refuses both words.`,
  advice: "Remove the word.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes the word", "The word has no effect without editions."),
  },
  silentWith: [EDITIONED_UNITS],
  examples: [
    {
      oracle: "CREATE OR REPLACE EDITIONABLE PROCEDURE tidy IS BEGIN NULL; END;\n/",
      gaussdb: "CREATE OR REPLACE PROCEDURE tidy IS BEGIN NULL; END;\n/",
    },
  ],
  visit: {
    CreateHead({ parent, parts }, context) {
      const word = parts.modifiers.find(({ value }) => value.endsWith("EDITIONABLE"));
      if (!word || !UNITS.has(parent?.kind ?? "")) return;
      context.report({ at: word, problem: `GaussDB has no ${word.value} units.`, convert: () => [removeToken(word)] });
    },
  },
});
