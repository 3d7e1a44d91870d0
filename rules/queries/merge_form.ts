import { defineRule, rejected } from "../../src/rule/index.js";
import { MERGE_DELETE, MERGE_INTO_PARTITION, MERGE_SUBQUERIES } from "../../src/target/capabilities/queries.js";

export default defineRule({
  id: "merge_form",
  origin: "gaussdb",
  title: "Forms of MERGE that GaussDB lacks",
  description: `GaussDB's MERGE has no DELETE and no RETURNING, and needs USING. On distributed GaussDB it takes no
    partition, and no subquery among the values that it updates or inserts.`,
  advice: "Split the MERGE into statements of one transaction.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [MERGE_DELETE, MERGE_SUBQUERIES, MERGE_INTO_PARTITION],
  examples: [
    {
      oracle:
        "MERGE INTO t USING u ON (t.id = u.t_id)\nWHEN MATCHED THEN UPDATE SET t.n = t.n - 1 DELETE WHERE t.n = 0;",
    },
  ],
  visit: {
    MergeDelete({ firstToken }, context) {
      context.report({
        at: firstToken,
        problem: "GaussDB's MERGE cannot delete.",
        advice: "Follow the MERGE with a DELETE of the rows that it updated and that meet this condition.",
      });
    },
    Merge({ firstToken, parts: { target, source, update, insert, returning } }, context) {
      if (!source)
        context.report({ at: firstToken, problem: "This MERGE has no USING.", advice: "Add USING sys_dummy." });
      if (returning) context.report({ at: returning.parts.keyword, problem: "GaussDB's MERGE returns nothing." });
      const { partition } = target.parts;
      if (partition && context.lacks(MERGE_INTO_PARTITION)) {
        context.report({
          at: partition,
          problem: "The target cannot merge into one partition.",
          advice: "Test the partition key in ON.",
        });
      }
      if (!context.lacks(MERGE_SUBQUERIES)) return;
      const subquery = [update?.parts.set, insert?.parts.values]
        .flatMap((values) => values?.descendants("Subquery") ?? [])
        .at(-1);
      if (!subquery) return;
      context.report({
        at: subquery.parts.query.firstToken,
        problem: "The target takes no subquery among the values of a MERGE.",
        advice: "Compute the value in the query after USING.",
      });
    },
  },
});
