import { defineRule } from "../../src/rule/index.js";
import { LARGE_BLOB } from "../../src/target/capabilities/types.js";
import { LOB_ADVICE, reportLob, SHOW_ERROR_VALUES } from "./lib/lob-limits.js";

export default defineRule({
  id: "blob_datatype_show_error",
  origin: "ugo",
  title: "The size of a BLOB",
  description: `GaussDB has BLOB, but on some targets it holds about 1 GB. Storing a larger value fails.`,
  advice: LOB_ADVICE,
  default: "false",
  values: SHOW_ERROR_VALUES,
  optInOnly: true,
  silentWith: [LARGE_BLOB],
  examples: [{ oracle: "CREATE TABLE photo (id NUMBER, image BLOB);" }],
  types: { BLOB: reportLob },
});
