import { converts, defineRule, leaves, refuse, replace } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";

const HINTED_VERBS = words("SELECT INSERT UPDATE DELETE MERGE");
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
  tree({ comments, tokens, source }, context) {
    let next = 0;
    for (const hint of comments) {
      if (!hint.isHint) continue;
      while ((tokens[next]?.start ?? Infinity) < hint.start) next++;
      if (!HINTED_VERBS.has(tokens[next - 1]?.value ?? "")) continue;
      const semantic = SEMANTIC_HINT.exec(source.slice(hint.start, hint.end))?.[0];
      const plus = { start: hint.start + 2, end: hint.start + 3 };
      if (semantic === undefined) {
        const blank = /\s/.test(source.charAt(plus.end)) ? "" : " ";
        context.report({
          at: hint,
          problem: "This is a hint for Oracle's optimizer.",
          convert: () => [replace(plus, blank)],
        });
        continue;
      }
      context.report({
        at: hint,
        level: "warning",
        problem: `The hint ${semantic} changes what the statement does.`,
        consequence: "The target skips it.",
        advice: "Do the same in SQL, for example with MERGE or ON DUPLICATE KEY UPDATE NOTHING.",
        convert: () => refuse("the statement depends on it", "warning"),
      });
    }
  },
});
