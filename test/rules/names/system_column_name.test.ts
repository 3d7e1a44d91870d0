import rule from "../../../rules/names/system_column_name.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each spelling": {
    sql: 'SELECT b.xmin, "xmax", "XMIN" FROM box b;',
    finds: [
      ["warning", "xmin"],
      ["warning", '"xmax"'],
    ],
    becomes: 'SELECT b."XMIN", "XMAX", "XMIN" FROM box b;',
  },
  "ignore is an error at the column": {
    set: { system_column_name: "ignore" },
    sql: "CREATE TABLE x (xmin NUMBER CHECK (xmin > 0));",
    finds: [["error", "xmin"]],
  },
  "ctid is the row's address": { sql: "SELECT t.ctid, tid, oid FROM t;" },
  "unless the table has such a column": {
    files: { "a.sql": "CREATE TABLE t (ctid NUMBER);" },
    sql: "SELECT ctid FROM t;",
    finds: [["warning", "ctid"]],
    becomes: 'SELECT "CTID" FROM t;',
  },
});
