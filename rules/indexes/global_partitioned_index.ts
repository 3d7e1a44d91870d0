import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { PARTITIONED_GLOBAL_INDEXES } from "../../src/target/capabilities/indexes.js";

export default defineRule({
  id: "global_partitioned_index",
  origin: "gaussdb",
  title: "Global indexes with partitions of their own",
  description: "A GaussDB index is either partitioned like its table (LOCAL) or not at all.",
  advice: "Remove GLOBAL PARTITION BY, or write LOCAL if the table is partitioned.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the partitioning out",
      "The index finds the same rows, but is in one piece.",
    ),
  },
  silentWith: [PARTITIONED_GLOBAL_INDEXES],
  examples: [
    {
      oracle: "CREATE INDEX by_n ON t (n) GLOBAL PARTITION BY HASH (n) PARTITIONS 4;",
      gaussdb:
        "CREATE INDEX by_n ON t (n) /* gaussdb-lint global_partitioned_index: GLOBAL PARTITION BY HASH (n) PARTITIONS 4 */;",
      parameters: { global_partitioned_index: "comment" },
    },
  ],
  visit: {
    CreateIndex({ parts: { name, partitioning } }, context) {
      if (!partitioning?.parts.method) return;
      context.report({
        at: spanning(partitioning, partitioning.tokens[3] ?? partitioning),
        problem: `Index ${name.text} has partitions of its own, which GaussDB does not take.`,
        convert: () => [commentOut(context, partitioning)],
      });
    },
  },
});
