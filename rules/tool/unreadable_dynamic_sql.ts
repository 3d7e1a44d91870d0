import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "unreadable_dynamic_sql",
  origin: "tool",
  title: "Dynamic SQL that cannot be read",
  description: `The constant text of an EXECUTE IMMEDIATE or OPEN FOR is checked and converted like any other statement.
    This one is not Oracle SQL as far as the parser knows.`,
  advice: "Correct it, or, if it is meant to fail, suppress this finding.",
  default: "report",
  values: { report: leaves("error", "The SQL in this string is not checked or converted.") },
  examples: [{ oracle: "BEGIN\n  EXECUTE IMMEDIATE 'DELETE FROM WHERE';\nEND;\n/" }],
});
