import subpartitionSupport from "../../../rules/partitions/subpartition_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(subpartitionSupport, {
  "keeps the top level": {
    set: { subpartition_support: "comment" },
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY LIST (b) (PARTITION p1 VALUES LESS THAN (9) (SUBPARTITION s VALUES (1)));",
    finds: [["warning", "SUBPARTITION BY LIST"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) /* gaussdb-lint subpartition_support: SUBPARTITION BY LIST (b) */ (PARTITION p1 VALUES LESS THAN (9) /* gaussdb-lint subpartition_support: (SUBPARTITION s VALUES (1)) */);",
  },
  "is an error on distributed": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b) (PARTITION p1 VALUES LESS THAN (9));",
    finds: [["error", "SUBPARTITION BY HASH"]],
  },
  "reports two columns on centralized": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b, d) (PARTITION p1 VALUES LESS THAN (9));",
    finds: [["error", "SUBPARTITION BY HASH"]],
  },
  "passes one column on centralized": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) SUBPARTITION BY HASH (b) (PARTITION p1 VALUES LESS THAN (9));",
  },
});
