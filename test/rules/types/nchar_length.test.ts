import rule from "../../../rules/types/nchar_length.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each spelling": {
    sql: "CREATE TABLE x (a NCHAR, b NCHAR(2), c NATIONAL CHARACTER VARYING(9));",
    finds: [
      ["note", "NCHAR"],
      ["warning", "NCHAR(2)"],
      ["note", "NATIONAL CHARACTER VARYING(9)"],
    ],
    becomes: "CREATE TABLE x (a NVARCHAR2(1), b NVARCHAR2(2), c NVARCHAR2(9));",
  },
  widen: {
    set: { nchar_length: "widen" },
    sql: "CREATE TABLE x (a NCHAR);",
    finds: [["warning", "NCHAR"]],
    becomes: "CREATE TABLE x (a NCHAR(4) /* gaussdb-lint nchar_length */);",
  },
  "ignore warns": {
    set: { nchar_length: "ignore" },
    sql: "CREATE TABLE x (a NCHAR(2));",
    finds: [["warning", "NCHAR(2)"]],
  },
  "a parameter has no length": { sql: "CREATE PROCEDURE p(a NCHAR) IS b NVARCHAR2(3); BEGIN NULL; END;" },
  "silent with one byte for each character": {
    set: { target_character_set: "WIN1252" },
    sql: "CREATE TABLE x (a NCHAR(2));",
  },
});
