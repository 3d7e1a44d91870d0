import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { UPDATABLE_VIEWS } from "../../src/target/capabilities/views.js";
import { selectsFromOneTable } from "./lib/view-shape.js";

export default defineRule({
  id: "view_check_option",
  origin: "gaussdb",
  title: "Views WITH CHECK OPTION",
  description: `openGauss takes WITH CHECK OPTION on a view of one table. It refuses the clause on a join, and GaussDB's
    manual does not have it at all.`,
  advice: "Write to the table, and check the view's condition with a constraint or a trigger.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the clause out", "Rows are no longer checked against the view's condition."),
  },
  consults: [UPDATABLE_VIEWS],
  examples: [
    {
      oracle: "CREATE VIEW big AS SELECT id, n FROM t WHERE n > 9 WITH CHECK OPTION;",
      gaussdb:
        "CREATE VIEW big AS SELECT id, n FROM t WHERE n > 9 /* gaussdb-lint view_check_option: WITH CHECK OPTION */;",
      parameters: { view_check_option: "comment" },
    },
  ],
  visit: {
    CreateView({ parts: { name, query, restriction } }, context) {
      if (restriction?.parts.type !== "CHECK OPTION") return;
      const isAbsent = context.lacks(UPDATABLE_VIEWS);
      if (!isAbsent && selectsFromOneTable(query)) return;
      const limit = isAbsent ? "does not take" : "takes only on a plain view of one table";
      context.report({
        at: restriction,
        problem: `View ${name.text} is WITH CHECK OPTION, which ${context.target.label} ${limit}.`,
        convert: () => [commentOut(context, restriction)],
      });
    },
  },
});
