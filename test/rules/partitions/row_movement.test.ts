import rowMovement from "../../../rules/partitions/row_movement.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rowMovement, {
  "notes an update of the partition key": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    target: "centralized 8.1",
    sql: "UPDATE p SET a = 1, b = 2;",
    finds: [["note", "a"]],
  },
  "passes a table that enables it": {
    target: "centralized 8.1",
    sql: `CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE)) ENABLE ROW MOVEMENT;
UPDATE x SET a = 1;`,
  },
  "is silent on distributed": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: "UPDATE p SET a = 1;",
  },
});
