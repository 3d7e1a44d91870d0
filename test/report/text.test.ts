import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { Settings } from "../../src/config/settings.js";
import type { FormatOptions } from "../../src/report/index.js";
import { crowded, file, type Mark, render, run } from "./support.js";

const memo = file("db/t.sql", "CREATE TABLE memo (\n  body LONG\n);\n", { at: "LONG", becomes: "TEXT" });

function frame(sql: string, at: Mark["at"], options?: FormatOptions) {
  const lines = render(run(file("a.sql", sql, { at })), "text", options).split("\n");
  return lines.filter((line) => /^[ \d.]+\|/.test(line));
}

test("shows the place, the code, the effect, the way out and the verdict", () => {
  expect(render(run(memo, file("b.sql", "")), "text").split("\n")).toEqual([
    "db/t.sql:2:8: warning[long_support]: It is LONG. [fixable]",
    "   2 |   body LONG",
    "     |        ^^^^",
    "     = effect: It holds less.",
    "     = help: Use TEXT.",
    "",
    "Passed: 1 warning in 1 of 2 files (2 statements).",
    "`gaussdb-lint fix` converts 1 finding.",
    "Target: distributed GaussDB 8.1.",
    "",
  ]);
});

describe("the code frame", () => {
  test("lines carets up after tabs and Chinese", () => {
    expect(frame("\t备注\t长字段 x", "长字段")).toEqual(["   1 |     备注    长字段 x", "     |             ^^^^^^"]);
  });

  test.each(["x, ", "列, ", "😀\t"])("shows a window of a long line of %j", (filler) => {
    const [code = "", carets = ""] = frame(`${filler.repeat(9000)}LONG${filler.repeat(9000)}`, "LONG", { columns: 80 });
    expect(code).toMatch(/^ {3}1 \| \.\.\..*LONG.*\.\.\.$/u);
    expect(stringWidth(code)).toBeLessThanOrEqual(80);
    expect(carets.indexOf("^^^^")).toBe(stringWidth(code.slice(0, code.indexOf("LONG"))));
  });

  test("shows the first and last line of a long finding", () => {
    expect(frame("a b\nc\n  d e", "b\nc\n  d")).toEqual([
      "   1 | a b",
      "     |   ^",
      " ... |",
      "   3 |   d e",
      "     |   ^",
    ]);
  });

  test("points at the end of a file", () => {
    expect(frame("SELECT", { start: 6, end: 6 })).toEqual(["   1 | SELECT", "     |       ^"]);
  });

  test("lines carets up after a masked password", () => {
    expect(frame("IDENTIFIED BY a_long_one X", "X")).toEqual([
      "   1 | IDENTIFIED BY *** X",
      `     | ${" ".repeat(18)}^`,
    ]);
  });
});

test("spells out control characters, and starts no runner command", () => {
  const odd = "\x1b[2J\x07\x9b\u202e";
  const result = run(file(`::error::${odd}\n.sql`, `${odd} ##[error] LONG`, { at: "LONG", problem: `${odd}\n::x` }));
  const text = render(result, "text");
  expect(text).toContain(String.raw`\x1b[2J\x07\x9b\u202e`);
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).not.toMatch(/^\s*::|##\[/m);
});

test("colour changes nothing but the colour", () => {
  const result = run(memo, crowded(10, 2));
  const colored = render(result, "text", { color: true });
  expect(colored).toContain("\x1b[31m");
  expect(stripVTControlCharacters(colored)).toBe(render(result, "text"));
});

test("explains a rule once, and counts by rule", () => {
  const text = render(run(crowded(1200, 2)), "text");
  expect(text.match(/It is LONG/g)).toHaveLength(1202);
  expect(text.match(/Use TEXT/g)).toHaveLength(1);
  expect(text).toMatch(/ {4}2 {2}error +long_support .*\n {2}1,200 {2}note +long_support/);
});

test("lists related places", () => {
  const place = { path: "k.sql", line: 4, column: 2, endLine: 4, endColumn: 3, message: "The key." };
  const text = render(run(file("a.sql", "LONG", { at: "LONG", related: Array(7).fill(place) })), "text");
  expect(text).toContain("= see: k.sql:4:2: The key.\n     = see: 2 more places");
});

describe("the summary", () => {
  test.each<[FormatOptions, string]>([
    [{ failOn: "warning" }, "Failed: 1 warning in 1 file (1 statement).\nThe gate fails on warnings too"],
    [{ fixed: { changedFiles: 1, destination: { folder: "out" } } }, "in 1 file; the GaussDB versions are in `out`."],
    [{ fixed: { changedFiles: 1, destination: "in-place" } }, "Converted 1 finding in 1 file, in place."],
    [{ fixed: { changedFiles: 1, destination: "preview" } }, "no file was written"],
  ])("follows %j", (options, expected) => {
    expect(render(run(memo), "text", options)).toContain(expected);
  });

  test("passes errors only when the gate is off", () => {
    expect(render(run(crowded(0, 1)), "text")).toContain("Failed: 1 error");
    expect(render(run(crowded(0, 1)), "text", { failOn: "never" })).toContain("Passed: 1 error");
  });

  test("says which half of the target was assumed", () => {
    expect(render({ files: [], settings: new Settings() }, "text")).toContain(
      "(assumed). Choose it with `--deployment` and `--gauss-version`",
    );
    const settings = new Settings([{ parameters: { deployment_type: "centralized" } }]);
    expect(render({ files: [], settings }, "text")).toContain("(version assumed). Choose it with `--gauss-version`,");
  });

  test("tells of the baseline, and of a run with no files", () => {
    expect(render({ ...run(memo), baselined: 3 }, "text")).toContain("The baseline hides 3 more findings.");
    expect(render(run(), "text")).toContain("no SQL files");
  });
});

describe("a rule's fixable notes", () => {
  const result = run(crowded(60, 60, { becomes: "TEXT" }));
  const count = (text: string, level: string) => text.split(`: ${level}[`).length - 1;

  test("are cut short, and errors never", () => {
    const text = render(result, "text");
    expect([count(text, "note"), count(text, "error")]).toEqual([50, 60]);
    expect(text).toContain("Not listed: 10 more notes");
  });

  test("are all listed when they fail the gate", () => {
    expect(count(render(result, "text", { failOn: "note" }), "note")).toBe(60);
  });
});
