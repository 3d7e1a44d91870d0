import migIntervalPartition from "../../../rules/partitions/mig_interval_partition.js";
import { testRule } from "../../support/rule-tester.js";

testRule(migIntervalPartition, {
  "is an error on distributed": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
    finds: [["error", "INTERVAL"]],
  },
  "comments the whole clause out": {
    set: { mig_interval_partition: "comment" },
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
    finds: [["warning", "INTERVAL"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) /* gaussdb-lint mig_interval_partition: PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01')) */;",
  },
  "reports a numeric interval everywhere": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) INTERVAL (10) (PARTITION p1 VALUES LESS THAN (10));",
    finds: [["error", "INTERVAL"]],
  },
  "passes a length of time on centralized": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
  },
  "passes plain ranges": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
  },
});
