import { expect, it } from "vitest";
import { MAIN_FILE } from "../support/lint.js";
import { convertSoundly } from "../support/rule-tester.js";

// What one file's conversion reveals must already be known from its source, or a second run converts more.

it("knows the columns of a table that a PIVOT made", () => {
  const files = {
    "a.sql": `CREATE TABLE totals AS SELECT * FROM (SELECT yr, kind, amount FROM sale)
      PIVOT (SUM(amount) FOR kind IN ('a' AS shop, 'b' AS web));`,
    [MAIN_FILE]: "SELECT * FROM totals UNPIVOT (total FOR kind IN (shop, web));",
  };
  const { findings, converted } = convertSoundly(files, { target: "distributed 3.1" });
  expect(findings).toMatchObject([{ rule: "pivot_clause", fixable: true }]);
  expect(converted).toMatch(/\byr\b/i);
});

it("knows that a column made by JSON() holds JSON", () => {
  const files = {
    "a.sql": "CREATE TABLE doc AS SELECT id, JSON(body) body FROM raw_doc;",
    [MAIN_FILE]: "SELECT d.body.title FROM doc d;",
  };
  expect(convertSoundly(files, {}).findings).toMatchObject([{ rule: "sql_json", fixable: true }]);
});

it("writes a column's type before its foreign key goes", () => {
  const files = {
    "a.sql": "CREATE TABLE head (id NUMBER(4) PRIMARY KEY);",
    [MAIN_FILE]: "CREATE TABLE line (n NUMBER, head_id, FOREIGN KEY (head_id) REFERENCES head (id));",
  };
  expect(convertSoundly(files, { preset: "convert-all" }).converted).toContain("head_id NUMBER(4) /*");
});
