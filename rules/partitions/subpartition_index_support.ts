import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { SUBPARTITIONS } from "../../src/target/capabilities/partitions.js";

const TABLE = "CREATE TABLE sale (id NUMBER) PARTITION BY RANGE (id) (PARTITION p1 VALUES LESS THAN (MAXVALUE));\n";

export default defineRule({
  id: "subpartition_index_support",
  origin: "ugo",
  title: "Subpartitions in an index",
  description: "An index can list subpartitions only where a table can have them: on centralized GaussDB from 2.7.",
  advice: "Write LOCAL without a list.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the subpartitions out", "The index is partitioned like its table."),
  },
  silentWith: [SUBPARTITIONS],
  examples: [
    {
      oracle: `${TABLE}CREATE INDEX by_id ON sale (id) LOCAL (PARTITION i1 (SUBPARTITION j1));`,
      gaussdb: `${TABLE}CREATE INDEX by_id ON sale (id) LOCAL (PARTITION i1 /* gaussdb-lint subpartition_index_support: (SUBPARTITION j1) */);`,
      parameters: { subpartition_index_support: "comment" },
    },
  ],
  visit: {
    CreateIndex({ parts: { name, partitioning } }, context) {
      const lists = partitioning?.parts.partitions.flatMap(({ parts }) => parts.subpartitions ?? []) ?? [];
      const [first] = lists;
      if (!first) return;
      context.report({
        at: first.descendants("Subpartition")[0]?.firstToken ?? first,
        problem: `Index ${name.text} has subpartitions.`,
        convert: () => lists.map((list) => commentOut(context, list)),
      });
    },
  },
});
