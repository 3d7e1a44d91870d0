import unsupportedPartitioning from "../../../rules/partitions/unsupported_partitioning.js";
import { testRule } from "../../support/rule-tester.js";

testRule(unsupportedPartitioning, {
  "reports reference partitioning": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY REFERENCE (fk);",
    finds: [["error", "PARTITION BY REFERENCE"]],
  },
  "reports AUTOMATIC": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a) AUTOMATIC (PARTITION p VALUES (1));",
    finds: [["error", "AUTOMATIC"]],
  },
  "reports NULL in a list": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a) (PARTITION p VALUES (1, NULL));",
    finds: [["error", "NULL"]],
  },
  "reports a RAW key": {
    sql: "CREATE TABLE x (k RAW(16)) PARTITION BY HASH (k) PARTITIONS 2;",
    finds: [["error", "k"]],
  },
  "reports a virtual key": {
    sql: "CREATE TABLE x (a NUMBER, k AS (a + 1)) PARTITION BY HASH (k) PARTITIONS 2;",
    finds: [["error", "k"]],
  },
  "comments out the partitioning of an existing table": {
    set: { unsupported_partitioning: "comment" },
    sql: "ALTER TABLE x MODIFY PARTITION BY HASH (a) PARTITIONS 2;",
    finds: [["warning", "PARTITION BY HASH"]],
    becomes: "/* gaussdb-lint unsupported_partitioning: ALTER TABLE x MODIFY PARTITION BY HASH (a) PARTITIONS 2; */",
  },
  "passes NULL in a key of two columns": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a, b) (PARTITION p VALUES ((1, NULL)));",
  },
});
