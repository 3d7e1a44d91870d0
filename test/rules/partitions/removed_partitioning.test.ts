import removedPartitioning from "../../../rules/partitions/removed_partitioning.js";
import { testRule } from "../../support/rule-tester.js";

testRule(removedPartitioning, {
  "takes LOCAL along in another file": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;" },
    set: { hash_partition_support: "comment" },
    sql: "CREATE INDEX i ON x (a) LOCAL;",
    finds: [["note", "LOCAL"]],
    becomes: "CREATE INDEX i ON x (a) /* gaussdb-lint removed_partitioning: LOCAL */;",
  },
  "comments harmless maintenance out": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;" },
    set: { hash_partition_support: "comment" },
    sql: "ALTER TABLE x ADD PARTITION p9;",
    finds: [["note", "ADD"]],
    becomes: "/* gaussdb-lint removed_partitioning: ALTER TABLE x ADD PARTITION p9; */",
  },
  "refuses what is about rows": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;" },
    set: { hash_partition_support: "comment" },
    sql: `ALTER TABLE x TRUNCATE PARTITION p1;
DELETE FROM x PARTITION (p1);`,
    finds: [
      ["error", "TRUNCATE"],
      ["error", "PARTITION (p1)"],
    ],
  },
  "takes the subpartitions of a new partition along": {
    files: {
      "a.sql":
        "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b) (PARTITION p1 VALUES LESS THAN (9));",
    },
    set: { subpartition_support: "comment" },
    sql: "ALTER TABLE x ADD PARTITION p2 VALUES LESS THAN (20) (SUBPARTITION s);",
    finds: [["note", "SUBPARTITION"]],
    becomes:
      "ALTER TABLE x ADD PARTITION p2 VALUES LESS THAN (20) /* gaussdb-lint removed_partitioning: (SUBPARTITION s) */;",
  },
  "is silent where the partitioning stays": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;" },
    sql: "CREATE INDEX i ON x (a) LOCAL;",
  },
  "is silent where the removal is suppressed": {
    files: {
      "a.sql":
        "-- gaussdb-lint-ignore hash_partition_support\nCREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;",
    },
    set: { hash_partition_support: "comment" },
    sql: "CREATE INDEX i ON x (a) LOCAL;",
  },
});
