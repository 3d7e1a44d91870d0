import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { DECIMAL_FLOAT } from "../../src/target/capabilities/types.js";
import { describeType } from "./lib/holders.js";
import { type DataType, forTypes, isGaussDbType, retype } from "./lib/type-handlers.js";

const MAX_BITS = 53;

export default defineRule({
  id: "float_support",
  origin: "ugo",
  title: "FLOAT with more than 53 bits",
  description: `Oracle's FLOAT is a decimal number. With no precision it has 126 bits, or 38 digits; DOUBLE PRECISION is
    the same type, and REAL is FLOAT(63). On GaussDB all three are binary types of at most 15 digits, and a precision
    above 53 is refused.

    \`small_float\` reports the lower precisions.`,
  advice: "Use NUMBER to keep the digits, or BINARY_DOUBLE where 15 are enough.",
  default: "number",
  values: {
    ignore: rejected(),
    number: converts("note", "writes NUMBER", "NUMBER keeps every digit."),
    double_precision: converts(
      "warning",
      "writes DOUBLE PRECISION",
      "DOUBLE PRECISION keeps 15 digits, and its decimal fractions are not exact.",
      { aliases: ["FLOAT(53)"] },
    ),
  },
  silentWith: [DECIMAL_FLOAT],
  examples: [
    {
      oracle: "CREATE TABLE reading (id NUMBER, level_db FLOAT(126), drift REAL);",
      gaussdb: "CREATE TABLE reading (id NUMBER, level_db NUMBER, drift NUMBER);",
    },
    {
      parameters: { float_support: "double_precision" },
      oracle: "CREATE TABLE reading (id NUMBER, level_db FLOAT(126));",
      gaussdb: "CREATE TABLE reading (id NUMBER, level_db DOUBLE PRECISION);",
    },
  ],
  types: forTypes(["FLOAT", "REAL", "DOUBLE PRECISION"], (type, context) => {
    const [size] = type.parts.sizes;
    const isSmall = size !== undefined && !size.parts.isStar && (size.parts.value ?? 0) <= MAX_BITS;
    if (isSmall || isGaussDbType(type)) return;
    const replacement = context.value === "number" ? "NUMBER" : "DOUBLE PRECISION";
    const isLeft = !context.converts || type.parts.name === replacement;
    if (isLeft && !size) {
      return context.report({
        at: type,
        problem: `${describeType(type)}, a decimal type on Oracle.`,
        level: "warning",
        consequence: `On GaussDB it is binary, and keeps ${digitsOf(type)} digits.`,
        advice: context.rule.advice,
      });
    }
    context.report({
      at: type,
      problem: `${describeType(type)}, which has more digits on Oracle than GaussDB's floating-point types.`,
      convert: () => [retype(type, replacement)],
    });
  }),
});

function digitsOf(type: DataType): number {
  return type.parts.name === "REAL" ? 6 : 15;
}
