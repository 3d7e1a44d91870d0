import rule from "../../../rules/types/type_constraint.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a JSON modifier becomes a comment": {
    sql: "CREATE TABLE x (a JSON (OBJECT), b JSON);",
    finds: [["warning", "JSON (OBJECT)"]],
    becomes: "CREATE TABLE x (a JSON /* gaussdb-lint type_constraint: (OBJECT) */, b JSON);",
  },
  "a character set goes": {
    sql: "CREATE PROCEDURE p(a VARCHAR2 CHARACTER SET ANY_CS) IS BEGIN NULL; END;",
    finds: [["note", "CHARACTER SET ANY_CS"]],
    becomes: "CREATE PROCEDURE p(a VARCHAR2) IS BEGIN NULL; END;",
    says: "Parameter a of p",
  },
  "a range becomes a comment": {
    sql: "DECLARE d BINARY_INTEGER RANGE 1..7 := 1; BEGIN NULL; END;",
    finds: [["warning", "RANGE 1..7"]],
    becomes: "DECLARE d BINARY_INTEGER /* gaussdb-lint type_constraint: RANGE 1..7 */ := 1; BEGIN NULL; END;",
    says: "Variable d",
  },
  "ignore is an error": {
    set: { type_constraint: "ignore" },
    sql: "DECLARE d BINARY_INTEGER RANGE 1..7; BEGIN NULL; END;",
    finds: [["error", "RANGE 1..7"]],
  },
  "a plain type is fine": { sql: "DECLARE d BINARY_INTEGER; BEGIN NULL; END;" },
});
