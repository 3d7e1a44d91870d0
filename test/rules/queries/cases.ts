import type { RuleCase } from "../../support/rule-tester.js";

/** One note at `flagged`, converted without loss. */
export function converted(sql: string, flagged: string, becomes: string): RuleCase {
  return { sql, finds: [["note", flagged]], becomes };
}

/** One error at `flagged`, and no change. */
export function rejected(sql: string, flagged: string): RuleCase {
  return { sql, finds: [["error", flagged]] };
}
