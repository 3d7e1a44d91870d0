import globalTempTableSupport from "../../../rules/tables/global_temp_table_support.js";
import rule from "../../../rules/tables/temptable_schemaname_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each use in another file": {
    sql: "DECLARE r s.a%ROWTYPE; BEGIN SELECT s.a.b INTO r.b FROM s.a, s.other; END;",
    set: { global_temp_table_support: "local" },
    files: { "a.sql": "CREATE GLOBAL TEMPORARY TABLE s.a (b NUMBER);" },
    finds: [
      ["note", "s"],
      ["note", "s"],
      ["note", "s"],
    ],
    becomes: "DECLARE r a%ROWTYPE; BEGIN SELECT a.b INTO r.b FROM a, s.other; END;",
  },
  "ignore is an error": {
    sql: "DELETE FROM s.a;",
    set: { global_temp_table_support: "local", temptable_schemaname_support: "ignore" },
    files: { "a.sql": "CREATE GLOBAL TEMPORARY TABLE s.a (b NUMBER);" },
    finds: [["error", "s"]],
  },
  "not a column of that name, nor another schema": {
    sql: "SELECT s.a FROM s, other.a;",
    alongside: [globalTempTableSupport],
    set: { global_temp_table_support: "local" },
    files: { "a.sql": "CREATE GLOBAL TEMPORARY TABLE s.a (b NUMBER);" },
  },
  "silent while the table is global": {
    sql: "DELETE FROM s.a;",
    target: "centralized 8.1",
    files: { "a.sql": "CREATE GLOBAL TEMPORARY TABLE s.a (b NUMBER);" },
  },
});
