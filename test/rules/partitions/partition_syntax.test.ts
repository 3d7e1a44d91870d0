import partitionSyntax from "../../../rules/partitions/partition_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(partitionSyntax, {
  "names partitions apart from the others": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a) (PARTITION, PARTITION sys_p, PARTITION);",
    finds: [["note", "PARTITION"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a) (PARTITION sys_p2, PARTITION sys_p, PARTITION sys_p3);",
  },
  "spells a template out": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY LIST (b) SUBPARTITION TEMPLATE (SUBPARTITION s VALUES (1)) (PARTITION p1 VALUES LESS THAN (9));",
    finds: [["note", "SUBPARTITION"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY LIST (b) /* gaussdb-lint partition_syntax: SUBPARTITION TEMPLATE (SUBPARTITION s VALUES (1)) */ (PARTITION p1 VALUES LESS THAN (9) (SUBPARTITION p1_s VALUES (1)));",
  },
  "applies the template to a partition added in another file": {
    target: "centralized 8.1",
    files: {
      "a.sql":
        "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY LIST (b) SUBPARTITION TEMPLATE (SUBPARTITION s VALUES (1)) (PARTITION p1 VALUES LESS THAN (9));",
    },
    sql: "ALTER TABLE x ADD PARTITION p2 VALUES LESS THAN (20);",
    finds: [["note", "PARTITION"]],
    becomes: "ALTER TABLE x ADD PARTITION p2 VALUES LESS THAN (20) (SUBPARTITION p2_s VALUES (1));",
  },
  "names an added partition after its bound": {
    sql: "ALTER TABLE x ADD PARTITION VALUES LESS THAN (20);",
    finds: [["note", "PARTITION"]],
    becomes: "ALTER TABLE x ADD PARTITION sys_20_p VALUES LESS THAN (20);",
  },
  "spells a partition's own count out": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b) (PARTITION p1 VALUES LESS THAN (9) SUBPARTITIONS 2);",
    finds: [["note", "SUBPARTITION"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b) (PARTITION p1 VALUES LESS THAN (9) (SUBPARTITION p1_sp1, SUBPARTITION p1_sp2));",
  },
  "brackets a row of values": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a, b) (PARTITION p VALUES (1, 2));",
    finds: [["note", "VALUES (1, 2)"]],
    becomes: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY LIST (a, b) (PARTITION p VALUES ((1, 2)));",
  },
  "passes counts for the whole table": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a) PARTITIONS 2 SUBPARTITION BY HASH (b) SUBPARTITIONS 2;",
  },
});
