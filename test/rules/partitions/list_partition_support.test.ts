import listPartitionSupport from "../../../rules/partitions/list_partition_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(listPartitionSupport, {
  "is an error on distributed 3.1": {
    target: "distributed 3.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a) (PARTITION p1 VALUES (1, 2));",
    finds: [["error", "PARTITION BY LIST"]],
  },
  "comments the clause out": {
    target: "distributed 3.1",
    set: { list_partition_support: "comment" },
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a) (PARTITION p1 VALUES (1, 2));",
    finds: [["warning", "PARTITION BY LIST"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) /* gaussdb-lint list_partition_support: PARTITION BY LIST (a) (PARTITION p1 VALUES (1, 2)) */;",
  },
  "is silent on 8.1": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a) (PARTITION p1 VALUES (1, 2));",
  },
  "passes ranges": {
    target: "distributed 3.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
  },
});
