import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "internal_error",
  origin: "tool",
  title: "A fault in gaussdb-lint",
  description: `A rule failed on this statement, or its conversion gave text that does not parse. The statement is left
    as it was, and everything else is still checked.`,
  advice: "Please report this with the statement. Until it is fixed, suppress the rule that is named.",
  default: "report",
  values: { report: leaves("error", "This statement is not converted.") },
  examples: [],
});
