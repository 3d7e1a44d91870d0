import { commentOutTokens, converts, defineRule, rejected } from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import { EDITIONING_VIEWS } from "../../src/target/capabilities/views.js";

export default defineRule({
  id: "viewEditioning",
  origin: "ugo",
  title: "Editioning views",
  description: `GaussDB has no editions. Without the word EDITIONING the view is an ordinary one, which cannot have
    BEFORE or AFTER row triggers.`,
  advice: "Make it an ordinary view, and put its triggers on the table.",
  default: "comment",
  values: {
    ignore: rejected({ aliases: ["0"] }),
    comment: converts(
      "warning",
      "comments EDITIONING out",
      "It becomes an ordinary view, the same for every session.",
      {
        aliases: ["1"],
      },
    ),
  },
  silentWith: [EDITIONING_VIEWS],
  examples: [
    {
      oracle: "CREATE EDITIONING VIEW names AS SELECT id, name FROM t;",
      gaussdb: "CREATE /* gaussdb-lint viewEditioning: EDITIONING */ VIEW names AS SELECT id, name FROM t;",
    },
  ],
  visit: {
    CreateView({ parts: { head, name } }, context) {
      const keyword = modifierOf(head, "EDITIONING");
      if (!keyword) return;
      context.report({
        at: keyword,
        problem: `View ${name.text} is an editioning view, which GaussDB does not have.`,
        convert: () => [commentOutTokens(context, keyword)],
      });
    },
  },
});
