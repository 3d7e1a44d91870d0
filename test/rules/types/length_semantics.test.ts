import rule from "../../../rules/types/length_semantics.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "BYTE goes": {
    sql: "CREATE TABLE x (a VARCHAR2(10 BYTE), b CHAR(2 byte));",
    finds: [
      ["note", "BYTE"],
      ["note", "byte"],
    ],
    becomes: "CREATE TABLE x (a VARCHAR2(10), b CHAR(2));",
  },
  "characters stay characters": {
    sql: "DECLARE v varchar2(10 char); BEGIN NULL; END;",
    finds: [["note", "char"]],
    becomes: "DECLARE v nvarchar2(10); BEGIN NULL; END;",
  },
  "only a CHAR longer than one loses padding": {
    sql: "CREATE TABLE x (a CHAR(1 CHAR), b CHAR(3 CHAR));",
    finds: [
      ["note", "CHAR"],
      ["warning", "CHAR"],
    ],
    becomes: "CREATE TABLE x (a NVARCHAR2(1), b NVARCHAR2(3));",
  },
  "a collection's key cannot be NVARCHAR2": {
    sql: "DECLARE TYPE m IS TABLE OF DATE INDEX BY VARCHAR2(5 CHAR); BEGIN NULL; END;",
    finds: [["warning", "CHAR"]],
    becomes:
      "DECLARE TYPE m IS TABLE OF DATE INDEX BY VARCHAR2(20) /* gaussdb-lint length_semantics */; BEGIN NULL; END;",
  },
  "widen goes by the target's character set": {
    set: { length_semantics: "widen", target_character_set: "GBK" },
    sql: "CREATE TABLE x (a CHAR(3 CHAR));",
    finds: [["warning", "CHAR"]],
    becomes: "CREATE TABLE x (a CHAR(6) /* gaussdb-lint length_semantics */);",
    says: "padded",
  },
  "with one byte for each character, CHAR just goes": {
    set: { target_character_set: "LATIN1" },
    sql: "CREATE TABLE x (a CHAR(3 CHAR));",
    finds: [["note", "CHAR"]],
    becomes: "CREATE TABLE x (a CHAR(3));",
  },
  "ignore is an error": {
    set: { length_semantics: "ignore" },
    sql: "CREATE TABLE x (a VARCHAR2(1 BYTE), b VARCHAR2(1 CHAR));",
    finds: [
      ["error", "BYTE"],
      ["error", "CHAR"],
    ],
  },
  "a plain length is fine": { sql: "CREATE TABLE x (a VARCHAR2(10), b VARCHAR(5), c CHAR);" },
});
