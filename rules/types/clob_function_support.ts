import { converts, defineRule, leaves, type Rule } from "../../src/rule/index.js";
import { LARGE_CLOB } from "../../src/target/capabilities/types.js";
import clobDatatypeShowError from "./clob_datatype_show_error.js";
import { describeType } from "./lib/holders.js";
import { isInProgram, LOB_ADVICE } from "./lib/lob-limits.js";
import { retype } from "./lib/type-handlers.js";

const rule: Rule = defineRule({
  id: "clob_function_support",
  origin: "ugo",
  title: "CLOB in PL/SQL",
  description: `A CLOB variable, parameter or result is a plain value on GaussDB, not a locator, and on some targets it
    holds about 1 GB. \`migrate\` writes TEXT in routines, packages, triggers and blocks. Columns stay CLOB.`,
  advice: LOB_ADVICE,
  default: "ignore",
  values: {
    ignore: leaves("note", "The target holds about 1 GB in it, where Oracle holds 4 GB or more."),
    migrate: converts("warning", "writes TEXT", "TEXT holds 1 GB, where Oracle's CLOB holds 4 GB or more."),
  },
  optInOnly: true,
  silentWith: [LARGE_CLOB],
  examples: [
    {
      parameters: { clob_function_support: "migrate" },
      oracle: "DECLARE\n  report CLOB := 'Summary';\nBEGIN\n  report := report || ' of the day';\nEND;\n/",
      gaussdb: "DECLARE\n  report TEXT := 'Summary';\nBEGIN\n  report := report || ' of the day';\nEND;\n/",
    },
  ],
  types: {
    CLOB(type, context) {
      const isAnError = !context.converts && context.stateOf(clobDatatypeShowError).value === "true";
      if (isAnError || !isInProgram(type)) return;
      context.report({ at: type, problem: `${describeType(type)}.`, convert: () => [retype(type, "TEXT")] });
    },
  },
});

export default rule;
