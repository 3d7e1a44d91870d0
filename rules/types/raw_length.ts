import { defineRule, leaves } from "../../src/rule/index.js";
import { RAW_LENGTH_CHECK } from "../../src/target/capabilities/types.js";
import { columnOf, describeType } from "./lib/holders.js";

export default defineRule({
  id: "raw_length",
  origin: "gaussdb",
  title: "The length of a RAW column",
  description: `GaussDB accepts RAW(n) but ignores n. Every value that Oracle takes still fits; longer ones are no longer
    refused.`,
  advice: "Add a CHECK constraint on the length if the application relies on the limit.",
  default: "ignore",
  values: { ignore: leaves("note", "Longer values are stored too.") },
  silentWith: [RAW_LENGTH_CHECK],
  examples: [{ oracle: "CREATE TABLE device (id NUMBER, fingerprint RAW(16));" }],
  types: {
    RAW(type, context) {
      if (type.parts.sizes.length === 0 || !columnOf(type)) return;
      context.report({ at: type, problem: `${describeType(type)}, but GaussDB does not check a RAW's length.` });
    },
  },
});
