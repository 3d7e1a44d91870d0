import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { AUTOMATIC_REFRESH } from "../../src/target/capabilities/views.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { refreshesAutomatically } from "./lib/refresh.js";

export default defineRule({
  id: "materialized_view_refresh",
  origin: "gaussdb",
  title: "Materialized views that refresh themselves",
  description: "GaussDB refreshes a materialized view only when it is told to: never ON COMMIT, and not on a schedule.",
  advice: "Run REFRESH MATERIALIZED VIEW from a job, or use an ordinary view where the rows must be current.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the clause out",
      "Its rows go stale until REFRESH MATERIALIZED VIEW is run.",
    ),
  },
  silentWith: [AUTOMATIC_REFRESH],
  examples: [
    {
      oracle: "CREATE MATERIALIZED VIEW ids REFRESH FAST ON COMMIT AS SELECT id FROM t;",
      gaussdb:
        "CREATE MATERIALIZED VIEW ids /* gaussdb-lint materialized_view_refresh: REFRESH FAST ON COMMIT */ AS SELECT id FROM t;",
      parameters: { materialized_view_refresh: "comment" },
    },
  ],
  visit: {
    PhysicalOption(clause, context) {
      if (!refreshesAutomatically(clause)) return;
      context.report({
        at: clause,
        problem: `${capitalized(objectLabel(clause))} is refreshed automatically, which GaussDB does not do.`,
        convert: () => commentOutParts(context, [clause]),
      });
    },
  },
});
