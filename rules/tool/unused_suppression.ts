import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "unused_suppression",
  origin: "tool",
  title: "A suppression that suppresses nothing",
  description: `A \`gaussdb-lint-ignore\` comment names a rule that finds nothing where the comment applies, or a rule
    that does not exist.`,
  advice: "Remove it, or correct the id.",
  default: "report",
  values: { report: leaves("note", "It could hide a later finding.") },
  examples: [{ oracle: "-- gaussdb-lint-ignore long_support\nDELETE FROM orders;" }],
});
