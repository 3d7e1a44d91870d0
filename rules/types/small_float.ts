import { converts, defineRule, leaves } from "../../src/rule/index.js";
import { DECIMAL_FLOAT } from "../../src/target/capabilities/types.js";
import { describeType } from "./lib/holders.js";
import { isGaussDbType, retype } from "./lib/type-handlers.js";

const BITS_OF_REAL = 24;
const BITS_OF_DOUBLE = 53;

export default defineRule({
  id: "small_float",
  origin: "gaussdb",
  title: "FLOAT with up to 53 bits",
  description: `Oracle's FLOAT(p) is a decimal number, rounded to about 0.3 × p digits. GaussDB accepts a precision up to
    53, but makes a binary type of it: one of 6 digits up to FLOAT(24), and of 15 above. Values such as 0.1 are then
    not exact, so sums and tests for equality can differ.`,
  advice: "Use NUMBER where the digits matter.",
  default: "ignore",
  values: {
    ignore: leaves("warning", "Decimal fractions are not exact in it."),
    number: converts("warning", "writes NUMBER", "NUMBER is exact, but does not round values to the precision."),
  },
  optInOnly: true,
  silentWith: [DECIMAL_FLOAT],
  examples: [
    {
      parameters: { small_float: "number" },
      oracle: "CREATE TABLE parcel (id NUMBER, weight FLOAT(20));",
      gaussdb: "CREATE TABLE parcel (id NUMBER, weight NUMBER);",
    },
  ],
  types: {
    FLOAT(type, context) {
      const bits = type.parts.sizes[0]?.parts.value;
      if (bits === undefined || bits > BITS_OF_DOUBLE || isGaussDbType(type)) return;
      const digits = bits > BITS_OF_REAL ? 15 : 6;
      context.report({
        at: type,
        problem: `${describeType(type)}: decimal on Oracle, but a binary type of ${digits} digits on GaussDB.`,
        convert: () => [retype(type, "NUMBER")],
      });
    },
  },
});
