import { defineRule, leaves } from "../../src/rule/index.js";
import { FUNCTION_OUT_PARAMETERS } from "../../src/target/capabilities/routines.js";

export default defineRule({
  id: "function_out_parameter",
  origin: "gaussdb",
  title: "A function with OUT parameters",
  description: `With default settings a GaussDB function hands back its result but not its OUT parameters, and raises
    no error. Procedures are not affected.`,
  advice: "Add proc_outparam_override to the database's behavior_compat_options, or make it a procedure.",
  default: "ignore",
  values: { ignore: leaves("warning", "By default the caller's variable is not set.") },
  silentWith: [FUNCTION_OUT_PARAMETERS],
  examples: [
    {
      oracle:
        "CREATE FUNCTION halve (n NUMBER, rest OUT NUMBER) RETURN NUMBER IS\nBEGIN rest := MOD(n, 2); RETURN TRUNC(n / 2); END;\n/",
    },
  ],
  visit: {
    Subprogram({ parts: { keyword, name, parameterList, body, modifiers } }, context) {
      if (keyword.value !== "FUNCTION" || body?.kind !== "Block" || modifiers.length > 0) return;
      const output = parameterList?.parts.parameters.find(({ parts }) => parts.mode?.parts.isOut);
      if (!output) return;
      const { name: parameter } = output.parts;
      context.report({ at: parameter, problem: `Function ${name.text} hands back a value in ${parameter.text}.` });
    },
  },
});
