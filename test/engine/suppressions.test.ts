import { describe, expect, it } from "vitest";
import longSupport from "../../rules/types/long_support.js";
import { lint } from "../support/lint.js";

const check = (sql: string) => lint(sql, { rules: [longSupport] });
const found = (sql: string) => check(sql).findings.map(({ rule, line }) => `${rule} ${line}`);

describe("a suppression", () => {
  it("beside code covers its line, and stops the conversion", () => {
    const sql = "CREATE TABLE t (\n a LONG, -- gaussdb-lint-ignore long_support -- retired, soon\n b LONG\n);";
    expect(found(sql)).toEqual(["long_support 3"]);
    expect(check(sql).converted).toBe(sql.replace("b LONG", "b TEXT"));
  });

  it("alone covers the next statement and no more", () => {
    expect(
      found("/* gaussdb-lint-ignore LONG_SUPPORT */\nCREATE TABLE t (\n a LONG);\nCREATE TABLE u (a LONG);"),
    ).toEqual(["long_support 4"]);
  });

  it("alone inside a statement covers the part that follows", () => {
    expect(found("DECLARE\n-- gaussdb-lint-ignore long_support\na\n LONG;\nb LONG;\nBEGIN NULL; END;")).toEqual([
      "long_support 5",
    ]);
    expect(found("CREATE TABLE t (\n-- gaussdb-lint-ignore long_support\na LONG,\nb LONG);")).toEqual([
      "long_support 4",
    ]);
  });

  it("for the file works from anywhere in it", () => {
    expect(found("CREATE TABLE t (a LONG);\nSELECT FROM;\n-- gaussdb-lint-ignore-file")).toEqual([]);
    expect(found("CREATE TABLE t (a LONG);\nSELECT FROM;\n-- gaussdb-lint-ignore-file long_support")).toEqual([
      "parse_error 2",
    ]);
  });

  it("in a string is just text", () => {
    expect(found("CREATE TABLE t (a LONG DEFAULT '-- gaussdb-lint-ignore long_support');")).toEqual(["long_support 1"]);
  });

  it("is a note for each id that is unused or unknown", () => {
    const { findings } = check(
      "CREATE TABLE t (a LONG); -- gaussdb-lint-ignore long_support, parse_error, long_suport",
    );
    expect(findings.map(({ rule }) => rule)).toEqual(["unused_suppression", "unused_suppression"]);
    expect(findings.map(({ level, problem }) => `${level}: ${problem}`)).toEqual([
      "note: This comment suppresses parse_error, which finds nothing here.",
      "note: This comment suppresses long_suport, but there is no such rule. Did you mean long_support?",
    ]);
  });
});
