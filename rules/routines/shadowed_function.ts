import { defineRule, leaves } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import { SHADOWING_FUNCTIONS } from "../../src/target/shadowing-functions.js";

export default defineRule({
  id: "shadowed_function",
  origin: "gaussdb",
  title: "A function named like one of GaussDB's",
  description: `GaussDB looks among its own functions first. A stand-alone function named MD5, NOW or SPLIT_PART loads,
    but a call without its schema reaches the built-in one wherever the arguments fit.`,
  advice: "Rename the function, call it with its schema, or drop it if the built-in one does the same.",
  default: "ignore",
  values: { ignore: leaves("warning", "Calls without a schema may reach the built-in function instead.") },
  examples: [{ oracle: "CREATE FUNCTION md5 (text_in VARCHAR2) RETURN VARCHAR2 IS BEGIN RETURN text_in; END;\n/" }],
  visit: {
    CreateRoutine({ parts: { name, subprogram } }, context) {
      if (subprogram.parts.keyword.value !== "FUNCTION" || !SHADOWING_FUNCTIONS.has(baseName(name))) return;
      context.report({ at: name, problem: `GaussDB has a built-in function named ${name.lastToken.text}.` });
    },
  },
});
