import {
  commentOut,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  rejected,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { READ_ONLY_VIEWS } from "../../src/target/capabilities/views.js";
import { selectsFromOneTable } from "./lib/view-shape.js";

export default defineRule({
  id: "read_only_view",
  origin: "gaussdb",
  title: "Views WITH READ ONLY",
  description: `GaussDB has no WITH READ ONLY, but it writes only through a view that reads straight from one table.
    The query of such a view is put in a subquery, which keeps it read-only and which the planner flattens again. Any
    other view is read-only as it is.`,
  advice: "Remove the clause, and grant only SELECT on the view.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "comments the clause out", "The view still cannot be written through."),
  },
  silentWith: [READ_ONLY_VIEWS],
  examples: [
    {
      oracle: "CREATE VIEW names AS SELECT id, name FROM t WITH READ ONLY;",
      gaussdb:
        "CREATE VIEW names AS SELECT * FROM (SELECT id, name FROM t) read_only /* gaussdb-lint read_only_view: WITH READ ONLY */;",
    },
  ],
  visit: {
    CreateView({ parts: { name, query, restriction } }, context) {
      if (restriction?.parts.type !== "READ ONLY") return;
      context.report({
        at: restriction,
        problem: `View ${name.text} is WITH READ ONLY, which GaussDB does not take.`,
        convert: () => [...(selectsFromOneTable(query) ? asSubquery(query) : []), commentOut(context, restriction)],
      });
    },
  },
});

function asSubquery(query: Node<"Query">): Edit[] {
  const gap = query.tokenBefore?.end === query.start ? " " : "";
  return [
    insertBefore(query, `${gap}${inCaseOf(query.firstToken, "SELECT * FROM (")}`),
    insertAfter(query, ") read_only"),
  ];
}
