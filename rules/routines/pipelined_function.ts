import { resolveType } from "../../src/catalog/expression-types.js";
import { defineRule, rejected } from "../../src/rule/index.js";
import { PIPELINED_FUNCTIONS } from "../../src/target/capabilities/routines.js";

export default defineRule({
  id: "pipelined_function",
  origin: "gaussdb",
  title: "PIPELINED functions",
  description: `GaussDB has no PIPELINED or PIPE ROW; openGauss does. No target has polymorphic table functions or
    PIPELINED USING.`,
  advice:
    "Return SETOF the element's type, write RETURN NEXT for PIPE ROW, and select from the function without TABLE().",
  default: "ignore",
  values: { ignore: rejected() },
  consults: [PIPELINED_FUNCTIONS],
  examples: [{ oracle: "CREATE FUNCTION one RETURN numbers PIPELINED IS BEGIN PIPE ROW (1); END;\n/" }],
  visit: {
    RoutineOption(option, context) {
      if (option.parts.name !== "PIPELINED") return;
      const isPlain = option.firstToken === option.lastToken;
      const routine = option.ancestor("Subprogram");
      const name = routine?.parts.name.text ?? "This function";
      if (isPlain && !context.lacks(PIPELINED_FUNCTIONS)) {
        const result = routine?.parts.returns?.parts.type;
        const family = result && resolveType(result, context.catalog)?.family;
        if (family === undefined || family === "collection") return;
        const problem = `${name} is pipelined, but does not return a collection.`;
        return context.report({ at: option, problem, advice: "Return a TABLE OF type." });
      }
      context.report({
        at: option,
        problem: `${name} is a pipelined function of a kind that the target does not have.`,
      });
    },
  },
});
