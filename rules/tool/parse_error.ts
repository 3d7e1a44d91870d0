import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "parse_error",
  origin: "tool",
  title: "SQL that cannot be read",
  description: `The text is not Oracle SQL as far as the parser knows. What cannot be read cannot be vouched for, so it
    is an error. The rest of the file is still checked; the top-level statement that holds it is not converted.`,
  advice: "Correct it, or, if Oracle accepts it, check it by hand and suppress this finding.",
  default: "report",
  values: { report: leaves("error", "This statement is not checked in full, and not converted.") },
  examples: [{ oracle: "SELECT FROM orders;" }],
});
