import { expect, it } from "vitest";
import rule from "../../../rules/types/mismatch_charset_support.js";
import lengthSemantics from "../../../rules/types/length_semantics.js";
import { settingsFor } from "../../support/lint.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a string with too many bytes for its column": {
    files: { "a.sql": "CREATE TABLE x (a VARCHAR2(4), b VARCHAR2(2 CHAR), c VARCHAR2(6));" },
    sql: "INSERT INTO x (c, b, a) VALUES ('数据', '数据', '数据');",
    finds: [["error", "'数据'"]],
    says: "column X.A holds 4",
  },
  "which fits once the column is widened": {
    files: { "a.sql": "CREATE TABLE x (a VARCHAR2(4));" },
    set: { src_character_set: "GBK" },
    sql: "INSERT INTO x VALUES ('数据');",
  },
  "silent until the source is named": { sql: "CREATE TABLE x (a VARCHAR2(10));" },
  "GBK to UTF8 needs half as much again": {
    set: { src_character_set: "ZHS16GBK" },
    sql: "CREATE TABLE x (a VARCHAR2(5 BYTE), b CHAR(4));",
    alongside: [lengthSemantics],
    finds: [
      ["note", "VARCHAR2(5 BYTE)"],
      ["warning", "CHAR(4)"],
    ],
    becomes:
      "CREATE TABLE x (a VARCHAR2(8) /* gaussdb-lint mismatch_charset_support */, b CHAR(6) /* gaussdb-lint mismatch_charset_support */);",
  },
  "the euro sign triples a Windows-1252 length": {
    set: { src_character_set: "we8mswin1252" },
    sql: "DECLARE v VARCHAR2(10); BEGIN NULL; END;",
    finds: [["note", "VARCHAR2(10)"]],
    becomes: "DECLARE v VARCHAR2(30) /* gaussdb-lint mismatch_charset_support */; BEGIN NULL; END;",
  },
  national: {
    set: { src_character_set: "ZHS16GBK", mismatch_charset_support: "national" },
    sql: "CREATE TABLE x (a VARCHAR2(10));",
    finds: [["note", "VARCHAR2(10)"]],
    becomes: "CREATE TABLE x (a NVARCHAR2(10));",
  },
  "ignore warns": {
    set: { src_character_set: "ZHS16GBK", mismatch_charset_support: "ignore" },
    sql: "CREATE TABLE x (a VARCHAR2(10));",
    finds: [["warning", "VARCHAR2(10)"]],
  },
  "lengths in characters, and those too short for a Chinese one": {
    set: { src_character_set: "ZHS16GBK" },
    sql: "CREATE TABLE x (a VARCHAR2(10 CHAR), b NVARCHAR2(5), c CHAR(1));",
  },
  "a target that takes no more bytes": {
    set: { src_character_set: "ZHS16GBK", target_character_set: "GB18030" },
    sql: "CREATE TABLE x (a VARCHAR2(10));",
  },
  "a string that the target cannot hold": {
    set: { target_character_set: "GBK" },
    sql: "INSERT INTO t (a, b) VALUES ('数据', '한');",
    finds: [["error", "'한'"]],
    says: "U+D55C",
  },
});

it("refuses a character set that it does not know, or that GaussDB cannot store", () => {
  expect(() => settingsFor({ set: { src_character_set: "KLINGON" } })).toThrow("src_character_set");
  expect(() => settingsFor({ set: { target_character_set: "ZHT16BIG5" } })).toThrow("target_character_set");
});
