import indexPartitioning from "../../../rules/indexes/index_partitioning.js";
import { testRule } from "../../support/rule-tester.js";

testRule(indexPartitioning, {
  "makes an index on an expression local": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: "CREATE INDEX i ON p (ABS(b));",
    finds: [["note", "ABS(b)"]],
    becomes: "CREATE INDEX i ON p (ABS(b)) LOCAL;",
  },
  "refuses to weaken a unique one": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: "CREATE UNIQUE INDEX i ON p (ABS(b));",
    finds: [["error", "ABS(b)"]],
  },
  "comments GLOBAL out on a plain table": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: "CREATE INDEX i ON t (n) GLOBAL;",
    finds: [["note", "GLOBAL"]],
    becomes: "CREATE INDEX i ON t (n) /* gaussdb-lint index_partitioning: GLOBAL */;",
  },
  "comments a list without names out": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: "CREATE INDEX i ON p (a) LOCAL (PARTITION, PARTITION);",
    finds: [["note", "LOCAL"]],
    becomes: "CREATE INDEX i ON p (a) LOCAL /* gaussdb-lint index_partitioning: (PARTITION, PARTITION) */;",
  },
  "reports a local and a global index on the same columns": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: `CREATE INDEX i ON p (a, b) LOCAL;
CREATE INDEX j ON p (b, a);`,
    finds: [["error", "j"]],
  },
  "rebuilds the whole index for an implied name": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: `CREATE INDEX i ON p (a) LOCAL;
ALTER INDEX i REBUILD PARTITION p1;`,
    finds: [["note", "p1"]],
    becomes: `CREATE INDEX i ON p (a) LOCAL;
ALTER INDEX i REBUILD;`,
  },
  "passes partitions that are named": {
    files: {
      "a.sql":
        "CREATE TABLE p (a NUMBER, b NUMBER) PARTITION BY RANGE (a) (PARTITION p1 VALUES LESS THAN (9), PARTITION p2 VALUES LESS THAN (MAXVALUE));",
    },
    sql: `CREATE INDEX i ON p (a) LOCAL (PARTITION x, PARTITION y);
ALTER INDEX i REBUILD PARTITION x;`,
  },
  "comments out a list that names only some subpartitions": {
    target: "opengauss-6",
    sql: "CREATE INDEX i ON x (a) LOCAL (PARTITION p, PARTITION q (SUBPARTITION s));",
    finds: [["note", "LOCAL"]],
    becomes:
      "CREATE INDEX i ON x (a) LOCAL /* gaussdb-lint index_partitioning: (PARTITION p, PARTITION q (SUBPARTITION s)) */;",
  },
});
