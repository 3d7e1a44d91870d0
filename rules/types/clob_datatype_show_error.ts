import { defineRule } from "../../src/rule/index.js";
import { LARGE_CLOB } from "../../src/target/capabilities/types.js";
import clobFunctionSupport from "./clob_function_support.js";
import { isInProgram, LOB_ADVICE, reportLob, SHOW_ERROR_VALUES } from "./lib/lob-limits.js";

export default defineRule({
  id: "clob_datatype_show_error",
  origin: "ugo",
  title: "The size of a CLOB",
  description: `GaussDB has CLOB, but on some targets it holds about 1 GB. Storing a larger value fails.

    In PL/SQL, \`clob_function_support\` reports a CLOB instead, unless this parameter is \`true\` and that one leaves
    the type as it is.`,
  advice: LOB_ADVICE,
  default: "false",
  values: SHOW_ERROR_VALUES,
  optInOnly: true,
  silentWith: [LARGE_CLOB],
  examples: [{ oracle: "CREATE TABLE contract (id NUMBER, terms CLOB);" }],
  types: {
    CLOB(type, context) {
      const leavesPrograms = context.value === "false" || context.stateOf(clobFunctionSupport).converts;
      if (!leavesPrograms || !isInProgram(type)) reportLob(type, context);
    },
  },
});
