import uniqueNullKeys from "../../../rules/indexes/unique_null_keys.js";
import { testRule } from "../../support/rule-tester.js";

testRule(uniqueNullKeys, {
  "warns of a column that may be NULL": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: "CREATE UNIQUE INDEX i ON t (id, n);",
    finds: [["warning", "UNIQUE"]],
    says: "N may be NULL",
  },
  "passes a column that is made NOT NULL later": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: `CREATE UNIQUE INDEX i ON t (id, n);
ALTER TABLE t MODIFY n NOT NULL;`,
  },
  "warns of a column inside a function that keeps NULL": {
    files: { "a.sql": "CREATE TABLE t (n NUMBER, s VARCHAR2(9));" },
    sql: "CREATE UNIQUE INDEX i ON t (UPPER(TRIM(s)), NVL(n, 0));",
    finds: [["warning", "UNIQUE"]],
    says: "of which S may be NULL",
  },
  "passes one column and primary keys": {
    sql: "CREATE TABLE x (a NUMBER UNIQUE, b NUMBER, c NUMBER, PRIMARY KEY (b, c));",
  },
});
