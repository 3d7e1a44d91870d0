import rule from "../../../rules/types/clob_function_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a note by default": { sql: "DECLARE v CLOB; BEGIN NULL; END;", finds: [["note", "CLOB"]] },
  "silent where CLOB is large": { target: "centralized 8.1", sql: "DECLARE v CLOB; BEGIN NULL; END;" },
  "migrate, on any target": {
    target: "centralized 8.1",
    set: { clob_function_support: "MIGRATE" },
    sql: "CREATE PACKAGE k AS FUNCTION f RETURN CLOB; END k;",
    finds: [["warning", "CLOB"]],
    becomes: "CREATE PACKAGE k AS FUNCTION f RETURN TEXT; END k;",
  },
  "columns stay": { set: { clob_function_support: "migrate" }, sql: "CREATE TABLE x (a CLOB);" },
  "no second finding beside the error": {
    set: { clob_datatype_show_error: "true" },
    sql: "DECLARE v CLOB; BEGIN NULL; END;",
  },
});
