import rule from "../../../rules/functions/standard_prefix.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "with its schema": {
    sql: "BEGIN n := sys.standard.abs(n); END;",
    finds: [["note", "sys.standard.abs"]],
    becomes: "BEGIN n := abs(n); END;",
  },
  "inside a function that hides it": {
    sql: "CREATE PACKAGE BODY p IS FUNCTION abs (n NUMBER) RETURN NUMBER IS BEGIN RETURN standard.abs(n); END; END;",
    finds: [["error", "standard.abs"]],
  },
  "a variable named standard": { sql: "DECLARE standard list; BEGIN standard.extend(1); END;" },
});
