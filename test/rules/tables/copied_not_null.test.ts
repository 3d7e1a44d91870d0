import rule from "../../../rules/tables/copied_not_null.js";
import { testRule } from "../../support/rule-tester.js";

const files = { "a.sql": "CREATE TABLE t (id NUMBER PRIMARY KEY, a NUMBER NOT NULL, b NUMBER NOT NULL, c NUMBER);" };

testRule(rule, {
  "plain columns, under their new names": {
    files,
    sql: "CREATE TABLE u AS SELECT id, a AS x, b, c, a + 1 AS y FROM t;\n",
    finds: [["note", "u"]],
    becomes:
      "CREATE TABLE u /* gaussdb-lint copied_not_null */ AS SELECT id, a AS x, b, c, a + 1 AS y FROM t;\nALTER TABLE u MODIFY x NOT NULL, MODIFY b NOT NULL;\n",
  },
  "queries that may give NULL": {
    files,
    sql: "CREATE TABLE u AS SELECT t.a FROM v LEFT JOIN t ON 1 = 0;\nCREATE TABLE w AS SELECT a FROM t GROUP BY ROLLUP (a);",
  },
  "ignore is a warning": {
    files,
    set: { copied_not_null: "ignore" },
    sql: "CREATE TABLE u (k, l) AS SELECT c, a FROM t;",
    finds: [["warning", "u"]],
    says: "NOT NULL on l ",
  },
});
