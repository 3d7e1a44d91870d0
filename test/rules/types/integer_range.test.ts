import { expect, it } from "vitest";
import rule from "../../../rules/types/integer_range.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  columns: {
    sql: "CREATE TABLE x (a INTEGER, b int, c SMALLINT, d DECIMAL);",
    finds: [
      ["note", "INTEGER"],
      ["note", "int"],
      ["note", "SMALLINT"],
      ["note", "DECIMAL"],
    ],
    becomes: "CREATE TABLE x (a NUMBER(38), b number(38), c NUMBER(38), d NUMBER(38));",
  },
  "a parameter and a result take no precision": {
    sql: "CREATE FUNCTION f(a INTEGER) RETURN INT IS BEGIN RETURN a; END;",
    finds: [
      ["note", "INTEGER"],
      ["note", "INT"],
    ],
    becomes: "CREATE FUNCTION f(a NUMBER) RETURN NUMBER IS BEGIN RETURN a; END;",
  },
  "a precision that GaussDB refuses": {
    sql: "CREATE TABLE x (a INT(10));",
    finds: [["note", "INT(10)"]],
    becomes: "CREATE TABLE x (a NUMBER(10));",
  },
  "ignore warns, unless the target refuses it": {
    set: { integer_range: "ignore" },
    sql: "CREATE TABLE x (a INTEGER, b INT(10));",
    finds: [
      ["warning", "INTEGER"],
      ["error", "INT(10)"],
    ],
  },
  "types that mean the same": { sql: "CREATE TABLE x (a INTEGER(10), b DECIMAL(5,2), c NUMERIC, d BIGINT);" },
  "a collection's key stays an integer": { sql: "DECLARE TYPE l IS TABLE OF DATE INDEX BY INTEGER; BEGIN NULL; END;" },
});

it("keeps a value that 32 bits cannot hold", async () => {
  const script = "CREATE TABLE x (a INTEGER); INSERT INTO x VALUES (3000000000.4); SELECT a FROM x;";
  expect(await runOnPostgres(lint(script, { rules: [rule] }).converted)).toEqual([["3000000000"]]);
});
