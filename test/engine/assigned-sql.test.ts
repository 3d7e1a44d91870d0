import { describe, expect, it } from "vitest";
import { lint } from "../support/lint.js";

const program = (type: string, clock: string, rest = "") =>
  `DECLARE s ${type}; BEGIN s := 'UPDATE t SET d = ${clock}'; EXECUTE IMMEDIATE s; ${rest}END;\n/\n`;
const check = (sql: string) => lint(sql, { target: "opengauss-6" });
const found = (sql: string) => check(sql).findings.map(({ rule, level }) => `${rule} ${level}`);

describe("constant SQL that is put in a variable and then run", () => {
  it("is converted", () => {
    expect(check(program("VARCHAR2(99)", "SYSTIMESTAMP")).converted).toBe(program("VARCHAR2(99)", "CURRENT_TIMESTAMP"));
  });

  it("is an error when the result would not fit the variable", () => {
    expect(found(program("VARCHAR2(30)", "SYSTIMESTAMP"))).toEqual(["builtin_function error"]);
  });

  it("is left alone when other text is built from it", () => {
    expect(found(program("CLOB", "SYSTIMESTAMP", "s := s || ' WHERE id = 1'; "))).toEqual([
      "unchecked_dynamic_sql note",
    ]);
  });

  it("is left alone when something in between may change it", () => {
    const sql = "DECLARE s CLOB; BEGIN s := 'UPDATE t SET d = SYSTIMESTAMP'; extend(s); EXECUTE IMMEDIATE s; END;\n/\n";
    expect(found(sql)).toEqual(["unchecked_dynamic_sql note"]);
  });
});
