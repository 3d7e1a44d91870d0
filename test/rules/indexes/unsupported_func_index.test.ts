import unsupportedFuncIndex from "../../../rules/indexes/unsupported_func_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(unsupportedFuncIndex, {
  "reports TRUNC of a date": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: "CREATE INDEX i ON t (TRUNC(d));",
    finds: [["error", "TRUNC"]],
    says: "DATE_TRUNC",
  },
  "reports a nested conversion": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: "CREATE INDEX i ON t (NVL(d, TO_DATE('2020', 'YYYY')));",
    finds: [["error", "TO_DATE"]],
  },
  "takes an unknown column for a date": {
    sql: "CREATE INDEX i ON t (TO_CHAR(x));",
    finds: [["error", "TO_CHAR"]],
  },
  "says that a unique index is a constraint": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    set: { unsupported_func_index: "comment" },
    sql: "CREATE UNIQUE INDEX i ON t (TO_CHAR(d, 'YYYY'));",
    finds: [["warning", "TO_CHAR"]],
    becomes: "/* gaussdb-lint unsupported_func_index: CREATE UNIQUE INDEX i ON t (TO_CHAR(d, 'YYYY')); */",
    says: "duplicates",
  },
  "reports a function that is only DETERMINISTIC": {
    files: { "a.sql": "CREATE FUNCTION f (x NUMBER) RETURN NUMBER DETERMINISTIC IS BEGIN RETURN x; END;\n/\n" },
    sql: "CREATE INDEX i ON t (f(n));",
    finds: [["error", "f"]],
  },
  "passes an IMMUTABLE function": {
    files: { "a.sql": "CREATE FUNCTION f (x NUMBER) RETURN NUMBER IMMUTABLE IS BEGIN RETURN x; END;\n/\n" },
    sql: "CREATE INDEX i ON t (f(n));",
  },
  "passes numbers and text": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    sql: "CREATE INDEX i ON t (TRUNC(n), TO_CHAR(n), UPPER(s), TRUNC(x, 2));",
  },
  "passes TRUNC to a unit on openGauss": {
    files: { "a.sql": "CREATE TABLE t (id NUMBER NOT NULL, n NUMBER, d DATE, s VARCHAR2(9));" },
    target: "opengauss-6",
    sql: "CREATE INDEX i ON t (TRUNC(d, 'MM'));",
  },
});
