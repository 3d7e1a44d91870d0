import rule from "../../../rules/tables/physical_clauses.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a run is one finding": {
    sql: "CREATE TABLE a (b CLOB) PCTUSED 4 LOGGING LOB (b) STORE AS (CACHE);",
    finds: [["note", "PCTUSED 4 LOGGING LOB (b) STORE AS (CACHE)"]],
    becomes: "CREATE TABLE a (b CLOB) /* gaussdb-lint physical_clauses: PCTUSED 4 LOGGING LOB (b) STORE AS (CACHE) */;",
  },
  "a statement that only reorganizes goes whole": {
    sql: "ALTER TABLE a MOVE TABLESPACE t NOLOGGING;",
    finds: [
      ["note", "MOVE"],
      ["note", "NOLOGGING"],
    ],
    becomes: "/* gaussdb-lint physical_clauses: ALTER TABLE a MOVE TABLESPACE t NOLOGGING; */",
  },
  "another action stays": {
    sql: "ALTER INDEX k REBUILD ONLINE;",
    finds: [["note", "ONLINE"]],
    becomes: "ALTER INDEX k REBUILD /* gaussdb-lint physical_clauses: ONLINE */;",
  },
  TRUNCATE: {
    sql: "TRUNCATE TABLE a REUSE STORAGE CASCADE;",
    finds: [["note", "REUSE STORAGE"]],
    becomes: "TRUNCATE TABLE a /* gaussdb-lint physical_clauses: REUSE STORAGE */ CASCADE;",
  },
  "ignore is an error": {
    sql: "CREATE INDEX k ON a (b) NOLOGGING;",
    set: { physical_clauses: "ignore" },
    finds: [["error", "NOLOGGING"]],
  },
  "openGauss takes block attributes in their order": {
    sql: "CREATE TABLE a (b NUMBER) PCTFREE 10 INITRANS 1 MAXTRANS 255;",
    target: "opengauss-6",
  },
  "but in no other": {
    sql: "CREATE TABLE a (b NUMBER) INITRANS 1 PCTFREE 10;",
    target: "opengauss-6",
    finds: [["note", "INITRANS 1 PCTFREE 10"]],
    becomes: "CREATE TABLE a (b NUMBER) /* gaussdb-lint physical_clauses: INITRANS 1 PCTFREE 10 */;",
  },
  "row movement matters to a partitioned table": {
    sql: "CREATE TABLE a (b NUMBER) PARTITION BY HASH (b) (PARTITION p) ENABLE ROW MOVEMENT;",
  },
  "an encrypted LOB is not tuning": { sql: "CREATE TABLE a (b CLOB) LOB (b) STORE AS SECUREFILE (ENCRYPT);" },
  "nor is a linguistic collation": { sql: "CREATE TABLE a (b VARCHAR2(9) COLLATE BINARY_CI);" },
});
