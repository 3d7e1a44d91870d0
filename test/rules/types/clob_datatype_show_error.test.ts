import rule from "../../../rules/types/clob_datatype_show_error.js";
import clobFunctionSupport from "../../../rules/types/clob_function_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a note where the limit is lower": {
    target: "centralized 2.0",
    sql: "CREATE TABLE x (a CLOB);",
    finds: [["note", "CLOB"]],
  },
  "silent where it is not": { target: "centralized 2.7", sql: "CREATE TABLE x (a CLOB);" },
  "a variable belongs to clob_function_support": { sql: "DECLARE v CLOB; BEGIN NULL; END;" },
  "true is an error on every target, in PL/SQL too": {
    target: "centralized 8.1",
    set: { clob_datatype_show_error: "true" },
    sql: "DECLARE v CLOB; BEGIN NULL; END;",
    finds: [["error", "CLOB"]],
  },
  "a CLOB that is migrated is no error": {
    set: { clob_datatype_show_error: "true", clob_function_support: "migrate" },
    sql: "DECLARE v CLOB; BEGIN NULL; END;",
    alongside: [clobFunctionSupport],
    becomes: "DECLARE v TEXT; BEGIN NULL; END;",
  },
});
