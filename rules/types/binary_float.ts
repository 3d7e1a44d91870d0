import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { BINARY_FLOAT_TYPE } from "../../src/target/capabilities/types.js";
import { replacedBy } from "./lib/type-handlers.js";

export default defineRule({
  id: "binary_float",
  origin: "gaussdb",
  title: "The BINARY_FLOAT type",
  description: `GaussDB has BINARY_DOUBLE but no BINARY_FLOAT. Its 32-bit type is REAL, also spelled FLOAT4. The
    conversion writes FLOAT4, because REAL means a decimal type on Oracle.`,
  advice: "Use FLOAT4 or BINARY_DOUBLE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes FLOAT4", "FLOAT4 is the same 32-bit type."),
  },
  silentWith: [BINARY_FLOAT_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE sensor (id NUMBER, gain BINARY_FLOAT);",
      gaussdb: "CREATE TABLE sensor (id NUMBER, gain FLOAT4);",
    },
  ],
  types: { BINARY_FLOAT: replacedBy("FLOAT4") },
});
