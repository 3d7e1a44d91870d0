import { converts, defineRule, leaves, replace } from "../../src/rule/index.js";
import { NANOSECONDS } from "../../src/target/capabilities/types.js";
import type { Node } from "../../src/syntax/tree.js";
import { describeType } from "./lib/holders.js";
import { type DataType, forTypes } from "./lib/type-handlers.js";

const MAX_PRECISION = 6;
const ROUNDED = "Fractions of a second are rounded to microseconds.";
const TYPES = ["TIMESTAMP", "TIME"].flatMap((name) => [name, `${name} WITH TIME ZONE`, `${name} WITH LOCAL TIME ZONE`]);

export default defineRule({
  id: "datetime_precision",
  origin: "gaussdb",
  title: "A precision above 6 in a timestamp or an interval",
  description: `Oracle keeps up to 9 digits of a second, and GaussDB 6. It lowers a higher precision by itself, with a
    warning on each load, so writing 6 loses nothing more.

    The precision of an interval's days or years has no effect on GaussDB. Its manual allows up to 6 there too.`,
  advice: "Use a precision of 6, and keep nanoseconds in a column of their own if they matter.",
  default: "convert",
  values: {
    ignore: leaves("warning", ROUNDED),
    convert: converts("warning", "writes 6", ROUNDED),
  },
  silentWith: [NANOSECONDS],
  examples: [
    {
      oracle: "CREATE TABLE tick (id NUMBER, taken_at TIMESTAMP(9));",
      gaussdb: "CREATE TABLE tick (id NUMBER, taken_at TIMESTAMP(6));",
    },
  ],
  types: forTypes([...TYPES, "INTERVAL DAY TO SECOND", "INTERVAL YEAR TO MONTH"], (type, context) => {
    const tooHigh = type.parts.sizes.filter(({ parts }) => (parts.value ?? 0) > MAX_PRECISION);
    if (tooHigh.length === 0) return;
    const losesDigits = tooHigh.some((size) => !isLeadingPrecision(type, size));
    context.report({
      at: type,
      problem: `${describeType(type)}, but GaussDB's precisions end at ${MAX_PRECISION}.`,
      ...(losesDigits ? {} : { level: "note", consequence: "That does not limit the days or years." }),
      convert: () => tooHigh.map((size) => replace(size, String(MAX_PRECISION))),
    });
  }),
});

function isLeadingPrecision(type: DataType, size: Node<"TypeSize">): boolean {
  return type.tree.tokens[size.tokenEnd + 1]?.value === "TO";
}
