import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { LONG_RAW_TYPE } from "../../src/target/capabilities/types.js";
import { replacedBy } from "./lib/type-handlers.js";

export default defineRule({
  id: "longraw_support",
  origin: "ugo",
  title: "The LONG RAW type",
  description: `GaussDB has no LONG RAW type. BYTEA takes its place in columns, variables, parameters, return types,
    attributes and casts.

    Oracle reads a string assigned to LONG RAW as hexadecimal digits. BYTEA does so only when the string starts with
    \`\\x\`.`,
  advice: "Use BYTEA or BLOB.",
  default: "bytea",
  values: {
    ignore: rejected(),
    bytea: converts(
      "warning",
      "writes BYTEA",
      "BYTEA holds at most 1 GB, where LONG RAW holds 2 GB, and does not read a plain string as hexadecimal.",
    ),
  },
  silentWith: [LONG_RAW_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE scan (id NUMBER, image LONG RAW);",
      gaussdb: "CREATE TABLE scan (id NUMBER, image BYTEA);",
    },
  ],
  types: { "LONG RAW": replacedBy("BYTEA") },
});
