import { converts, defineRule, leaves, refuse, replace, type Report } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import { commentsAfterVerbs } from "./lib/hints.js";

/** The hints that change a statement's result, and not only its plan. */
const SEMANTIC_HINT = /\b(?:IGNORE_ROW_ON_DUPKEY_INDEX|CHANGE_DUPKEY_ERROR_INDEX|RETRY_ON_ROW_CHANGE)\b/i;

export default defineRule({
  id: "optimizer_hint",
  origin: "gaussdb",
  title: "Optimizer hints",
  description: `GaussDB has hints of its own in the same kind of comment. It skips most of Oracle's, at times with a warning,
    and obeys a few, such as LEADING, by its own rules. A hint that changes what a statement does, such as
    IGNORE_ROW_ON_DUPKEY_INDEX, is a warning and is never converted.`,
  advice: "Look at the plan on the target before you write a hint for it.",
  default: "ignore",
  optInOnly: true,
  values: {
    ignore: leaves("note", "The target skips it, or reads it as one of its own hints."),
    comment: converts("note", "makes it an ordinary comment", "The target's optimizer chooses the plan."),
  },
  examples: [
    {
      oracle: "SELECT /*+ FULL(t) */ id FROM t;",
      gaussdb: "SELECT /* FULL(t) */ id FROM t;",
      parameters: { optimizer_hint: "comment" },
    },
  ],
  tree(tree, context) {
    for (const { comment } of commentsAfterVerbs(tree)) {
      if (comment.isHint) context.report(reportOn(comment, tree.source));
    }
  },
});

function reportOn(hint: Span, source: string): Report {
  const semantic = SEMANTIC_HINT.exec(source.slice(hint.start, hint.end))?.[0];
  if (semantic === undefined) {
    const plus = { start: hint.start + 2, end: hint.start + 3 };
    const blank = /\s/.test(source.charAt(plus.end)) ? "" : " ";
    return { at: hint, problem: "This is a hint for Oracle's optimizer.", convert: () => [replace(plus, blank)] };
  }
  return {
    at: hint,
    level: "warning",
    problem: `The hint ${semantic} changes what the statement does.`,
    consequence: "The target skips it.",
    advice: "Do the same in SQL, for example with MERGE or ON DUPLICATE KEY UPDATE NOTHING.",
    convert: () => refuse("the statement depends on it", "warning"),
  };
}
