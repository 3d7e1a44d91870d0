import partitionColumnsWithUniqueConstraint from "../../../rules/partitions/partition_columns_with_unique_constraint.js";
import { testRule } from "../../support/rule-tester.js";

testRule(partitionColumnsWithUniqueConstraint, {
  "is an error before 8.1": {
    target: "centralized 3.1",
    sql: "CREATE TABLE p (a NUMBER, b NUMBER PRIMARY KEY) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    finds: [["error", "PRIMARY KEY"]],
  },
  "moves an inline key out of line": {
    target: "centralized 3.1",
    set: { partition_columns_with_unique_constraint: "add_columns" },
    sql: "CREATE TABLE p (a NUMBER, b NUMBER CONSTRAINT k UNIQUE NOT NULL) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    finds: [["warning", "UNIQUE"]],
    becomes:
      "CREATE TABLE p (a NUMBER, b NUMBER NOT NULL, CONSTRAINT k UNIQUE (b, a)) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
  },
  "names the foreign keys that it breaks": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    target: "centralized 3.1",
    set: { partition_columns_with_unique_constraint: "add_columns" },
    sql: `ALTER TABLE p ADD PRIMARY KEY (b);
CREATE TABLE c (b NUMBER CONSTRAINT c_p REFERENCES p);`,
    finds: [["warning", "PRIMARY KEY"]],
    becomes: `ALTER TABLE p ADD PRIMARY KEY (b, a);
CREATE TABLE c (b NUMBER CONSTRAINT c_p REFERENCES p);`,
    says: "c_p of table c",
  },
  "comments a key out": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    target: "centralized 3.1",
    set: { partition_columns_with_unique_constraint: "comment" },
    sql: "ALTER TABLE p ADD UNIQUE (b);",
    finds: [["warning", "UNIQUE"]],
    becomes: "/* gaussdb-lint partition_columns_with_unique_constraint: ALTER TABLE p ADD UNIQUE (b); */",
  },
  "reports a local index everywhere": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    target: "opengauss-6",
    sql: "CREATE UNIQUE INDEX i ON p (b) LOCAL;",
    finds: [["error", "UNIQUE"]],
  },
  "passes a global key on 8.1": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: "CREATE UNIQUE INDEX i ON p (b);",
  },
  "passes a key with the partition column": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    target: "centralized 3.1",
    sql: "ALTER TABLE p ADD UNIQUE (b, a);",
  },
});
