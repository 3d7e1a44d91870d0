import rule from "../../../rules/types/size_expression.js";
import lengthSemantics from "../../../rules/types/length_semantics.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a constant of a package in another file": {
    files: { "k.sql": "CREATE PACKAGE k AS half CONSTANT NUMBER := 15; width CONSTANT NUMBER := (half * 2); END k;" },
    sql: "DECLARE v VARCHAR2(k.width + 2 CHAR); BEGIN NULL; END;",
    alongside: [lengthSemantics],
    finds: [["note", "k.width + 2"]],
    becomes: "DECLARE v NVARCHAR2(32); BEGIN NULL; END;",
  },
  "Oracle's own constant": {
    sql: "DECLARE v VARCHAR2(ORA_MAX_NAME_LEN); BEGIN NULL; END;",
    finds: [["note", "ORA_MAX_NAME_LEN"]],
    becomes: "DECLARE v VARCHAR2(128); BEGIN NULL; END;",
  },
  "an unknown value is an error": {
    sql: "DECLARE v VARCHAR2(k.width); BEGIN NULL; END;",
    finds: [["error", "k.width"]],
    says: "not known",
  },
  "a variable is no constant": {
    sql: "DECLARE n NUMBER := 3; v VARCHAR2(n); BEGIN NULL; END;",
    finds: [["error", "n"]],
  },
  "numbers and stars are fine": { sql: "CREATE TABLE x (a NUMBER(*,-1), b VARCHAR2(3));" },
});
