import { converts, defineRule, leaves, replace } from "../../src/rule/index.js";
import { FLOAT_SUFFIXES } from "../../src/target/capabilities/client.js";

const TYPES = new Map(Object.entries({ f: "float4", F: "FLOAT4", d: "float8", D: "FLOAT8" }));

export default defineRule({
  id: "float_literal",
  origin: "gaussdb",
  title: "Numbers that end in f or d",
  description: `In Oracle \`1.5f\` is a BINARY_FLOAT and \`1.5d\` a BINARY_DOUBLE. GaussDB reads a plain number followed by the
    name \`f\` or \`d\`.`,
  advice: "Cast the number to FLOAT4 or FLOAT8.",
  default: "convert",
  values: {
    ignore: leaves("error", "The target rejects the statement, or takes the letter for an alias."),
    convert: converts("note", "writes a cast", "The number keeps its precision."),
  },
  silentWith: [FLOAT_SUFFIXES],
  examples: [{ oracle: "SELECT n * 1.5d FROM t;", gaussdb: "SELECT n * 1.5::float8 FROM t;" }],
  visit: {
    Literal({ parts: { token } }, context) {
      if (token.kind !== "Number") return;
      const { source, end } = token;
      const type = TYPES.get(source.charAt(end - 1));
      if (type === undefined) return;
      context.report({
        at: token,
        problem: `${token.text} has a suffix for its type, which GaussDB does not read.`,
        convert: () => [replace({ start: end - 1, end }, `::${type}`)],
      });
    },
  },
});
