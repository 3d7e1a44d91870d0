import { describe, expect, test } from "vitest";
import { parseStatementAt } from "../../src/syntax/script.js";
import { Variables } from "../../src/syntax/variables.js";
import { errorsOf, kindsOf, partsOf, statementsOf, texts } from "./script-helpers.js";

const settingsAfter = (script: string) => statementsOf(`${script}\nREM end`).at(-1)!.settings;

describe("commands", () => {
  test.each([
    ["pro it's here", "PROMPT", "it's here"],
    ["PROMPT /* open -- not a comment", "PROMPT", "/* open -- not a comment"],
    ["prompt", "PROMPT", ""],
    ['rem "open; -', "REMARK", '"open; -'],
    ["# note", "REMARK", "note"],
    ["@a/b.sql 1", "@", "a/b.sql 1"],
    ["@@b.sql;", "@@", "b.sql"],
    ["sta b.sql", "START", "b.sql"],
    ["!ls --all", "HOST", "ls --all"],
    ["$dir", "HOST", "dir"],
    ["col a -\r\n  format a9", "COLUMN", "a    format a9"],
    ["SET ECHO ON; -- why", "SET", "ECHO ON"],
    ["set serveroutput=on", "SET", "serveroutput=on"],
    ["whenever sqlerror exit sql.sqlcode", "WHENEVER", "sqlerror exit sql.sqlcode"],
    ["doc\nit's\n#", "DOCUMENT", "it's\n#"],
    ["\\echo it's", "\\echo", "it's"],
    ["\\ir b.sql", "\\ir", "b.sql"],
    ["2 from it's", "LINE NUMBER", "from it's"],
    ["execute java a.B", "EXECUTE JAVA", "java a.B"],
    ["\\q", "\\q", ""],
  ])("%j is %s", (script, command, argumentText) => {
    expect(partsOf("ClientCommand", script)).toMatchObject({ command, argumentText });
    expect(kindsOf(`${script}\nDROP TABLE t;`)).toEqual(["ClientCommand", "Drop"]);
  });

  test("arguments lose their quotes and continuations", () => {
    const { arguments: found } = partsOf("ClientCommand", "def a= -\n 'it''s b' \"c d\"");
    expect(found.map(({ value }) => value)).toEqual(["a", "=", "it's b", "c d"]);
  });

  test("a ruler does not swallow the next line", () => {
    expect(kindsOf("prompt -----\nDROP TABLE t;")).toEqual(["ClientCommand", "Drop"]);
  });

  test.each(["SET TRANSACTION READ ONLY", "SET ROLE ALL", "SET CONSTRAINTS ALL DEFERRED", "START TRANSACTION"])(
    "%s is SQL",
    (script) => {
      expect(kindsOf(script)).not.toContain("ClientCommand");
      expect(errorsOf(script)).toEqual([]);
    },
  );
});

describe("EXEC", () => {
  test("holds PL/SQL statements", () => {
    expect(texts(partsOf("ExecuteCommand", "exec a(1); :n := b.c -- why").statements)).toEqual(["a(1);", ":n := b.c"]);
  });

  test("may handle exceptions", () => {
    const handlers = "exception when a then b; when others then null";
    expect(partsOf("ExecuteCommand", `exec c; ${handlers}`).exceptions?.text).toBe(handlers);
  });

  test("ends with its line, unless a hyphen continues it", () => {
    expect(kindsOf("exec a\nDROP TABLE t;")).toEqual(["ExecuteCommand", "Drop"]);
    expect(partsOf("ExecuteCommand", "execute a(1, -\n 2)").continuations).toEqual([{ start: 13, end: 14 }]);
  });

  test.each(["exec a(1,", "exec a('b)", "exec", "exec a b -\n c"])("%j is one error", (line) => {
    const script = `${line}\nCOMMENT ON TABLE t IS 'c';`;
    expect(errorsOf(script)).toHaveLength(1);
    expect(kindsOf(script).at(-1)).toBe("CommentOn");
  });
});

describe("settings", () => {
  test.each([
    ["SET DEFINE OFF;", { variablePrefix: "" }],
    ["set sqlblanklines on def off", { variablePrefix: "" }],
    ["set scan off", { variablePrefix: "" }],
    ["set define '^'", { variablePrefix: "^" }],
    ["set define off\nset define on", { variablePrefix: "&" }],
    ["set null define", { variablePrefix: "&" }],
    ["set esc on", { escape: "\\" }],
    ["set sqlt #", { terminator: "#" }],
  ])("follow %j", (script, settings) => {
    expect(settingsAfter(script)).toMatchObject(settings);
  });

  test("keep what is known of each variable", () => {
    const { variables } = settingsAfter("def a = 'x y'\ndef b=1\nundef b\nacc c prompt 'C?'\ncol x new_v d noprint");
    expect(["A", "b", "c", "d"].map((name) => variables.get(name))).toEqual([
      { setBy: "DEFINE", value: "x y" },
      undefined,
      { setBy: "ACCEPT" },
      { setBy: "COLUMN" },
    ]);
  });

  test("a snapshot never changes, even when two grow from it", () => {
    const first = Variables.NONE.with("a", { setBy: "ACCEPT" });
    const second = first.with("a", { setBy: "COLUMN" });
    const sibling = first.with("b", { setBy: "ARGUMENT" });
    const setters = [Variables.NONE, first, second, sibling].map((each) => [
      each.get("a")?.setBy,
      each.get("b")?.setBy,
    ]);
    expect(setters).toEqual([
      [undefined, undefined],
      ["ACCEPT", undefined],
      ["COLUMN", undefined],
      ["ACCEPT", "ARGUMENT"],
    ]);
  });

  test("a statement reads the same on its own", () => {
    const script = "set define ^\nDROP TABLE ^t;";
    const { start, settings } = statementsOf(script)[1]!;
    expect(parseStatementAt(script, start, settings).tokens[2]).toMatchObject({ kind: "Placeholder" });
  });
});
