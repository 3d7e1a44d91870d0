import { defineRule, rejected } from "../../src/rule/index.js";

export default defineRule({
  id: "unit_without_source",
  origin: "gaussdb",
  title: "Wrapped units and call specifications",
  description: `The code of a wrapped unit, or of a routine that is implemented in Java, C or JavaScript, is not PL/SQL
    that can be read, and GaussDB cannot run it.`,
  advice: "Check in the unit's source, or rewrite it in PL/SQL.",
  default: "ignore",
  values: { ignore: rejected() },
  examples: [{ oracle: "CREATE FUNCTION ticks RETURN NUMBER AS LANGUAGE JAVA NAME 'Clock.ticks() return long';\n/" }],
  visit: {
    WrappedUnit({ parts: { name } }, context) {
      context.report({ at: name, problem: `${name.text} is wrapped, and only Oracle can read it.` });
    },
    CallSpec(specification, context) {
      const name = specification.ancestor("Subprogram")?.parts.name;
      context.report({
        at: name ?? specification,
        problem: `${name?.text ?? "This routine"} is implemented in ${specification.parts.language}.`,
      });
    },
  },
});
