import globalPartitionedIndex from "../../../rules/indexes/global_partitioned_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(globalPartitionedIndex, {
  "reports the partitioning": {
    sql: "CREATE INDEX i ON t (n) GLOBAL PARTITION BY HASH (n) PARTITIONS 2;",
    finds: [["error", "GLOBAL PARTITION BY HASH"]],
  },
  "comments it out": {
    set: { global_partitioned_index: "comment" },
    sql: "CREATE INDEX i ON t (n) GLOBAL PARTITION BY HASH (n) PARTITIONS 2;",
    finds: [["warning", "GLOBAL PARTITION BY HASH"]],
    becomes:
      "CREATE INDEX i ON t (n) /* gaussdb-lint global_partitioned_index: GLOBAL PARTITION BY HASH (n) PARTITIONS 2 */;",
  },
  "passes a bare GLOBAL": {
    sql: "CREATE INDEX i ON t (n) GLOBAL;",
  },
});
