import rule from "../../../rules/types/number_with_zero_scale.js";
import integerRange from "../../../rules/types/integer_range.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "silent by default, under convert-all too": { preset: "convert-all", sql: "CREATE TABLE x (a NUMBER(4));" },
  "each threshold; integer_range leaves the results alone": {
    set: { number_with_zero_scale: "integer" },
    sql: "CREATE TABLE x (a NUMBER(4), b NUMBER(5,0), c NUMBER(9), d NUMBER(10), e NUMBER(18));",
    alongside: [integerRange],
    finds: [
      ["note", "NUMBER(4)"],
      ["note", "NUMBER(5,0)"],
      ["note", "NUMBER(9)"],
      ["note", "NUMBER(10)"],
      ["note", "NUMBER(18)"],
    ],
    becomes:
      "CREATE TABLE x (a SMALLINT /* gaussdb-lint number_with_zero_scale */, b INTEGER /* gaussdb-lint number_with_zero_scale */, c INTEGER /* gaussdb-lint number_with_zero_scale */, d BIGINT, e BIGINT);",
    says: "32,767",
  },
  "wide, bare and scaled numbers stay": {
    set: { number_with_zero_scale: "integer" },
    sql: "CREATE TABLE x (a NUMBER(19), b NUMBER, c NUMBER(4,1), d NUMBER(*,0));",
  },
  "a variable that is multiplied stays": {
    set: { number_with_zero_scale: "integer" },
    sql: "DECLARE a NUMBER(4); b NUMBER(12); BEGIN b := (a + 1) * 1000; END;",
    finds: [
      ["note", "NUMBER(4)"],
      ["note", "NUMBER(12)"],
    ],
    becomes: "DECLARE a NUMBER(4); b BIGINT; BEGIN b := (a + 1) * 1000; END;",
    says: "multiplied",
  },
  "a reference to a key that stays": {
    set: { number_with_zero_scale: "integer" },
    files: { "a.sql": "CREATE TABLE head (id NUMBER PRIMARY KEY);" },
    sql: "CREATE TABLE x (p NUMBER(12) REFERENCES head);",
    finds: [["note", "NUMBER(12)"]],
    says: "HEAD.ID",
  },
  "a key whose reference stays": {
    set: { number_with_zero_scale: "integer" },
    files: { "z.sql": "CREATE TABLE line (p NUMBER); ALTER TABLE line ADD FOREIGN KEY (p) REFERENCES x (id);" },
    sql: "CREATE TABLE x (id NUMBER(12) PRIMARY KEY);",
    finds: [["note", "NUMBER(12)"]],
  },
  "a key and its reference change together": {
    set: { number_with_zero_scale: "integer" },
    files: { "z.sql": "CREATE TABLE line (p NUMBER(10) REFERENCES x);" },
    filesBecome: { "z.sql": "CREATE TABLE line (p BIGINT REFERENCES x);" },
    sql: "CREATE TABLE x (id NUMBER(12) PRIMARY KEY);",
    finds: [["note", "NUMBER(12)"]],
    becomes: "CREATE TABLE x (id BIGINT PRIMARY KEY);",
  },
});
