import intervalPartitionSupport from "../../../rules/partitions/interval_partition_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(intervalPartitionSupport, {
  "converts days": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (numtodsinterval(7,'day')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
    finds: [["note", "numtodsinterval(7,'day')"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL ('7 day') (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
  },
  "converts a literal": {
    target: "opengauss-6",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (INTERVAL '1' YEAR) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
    finds: [["note", "INTERVAL '1' YEAR"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL ('1 year') (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
  },
  "is an error when ignored": {
    target: "centralized 8.1",
    set: { interval_partition_support: "ignore" },
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
    finds: [["error", "NUMTOYMINTERVAL(1, 'MONTH')"]],
  },
  "leaves a part of a month to another rule": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1.5, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
  },
  "is silent on distributed": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (d) INTERVAL (NUMTOYMINTERVAL(1, 'MONTH')) (PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));",
  },
});
