import { describe, expect, test } from "vitest";
import { FORMATS, formatResult } from "../../src/report/index.js";
import { crowded, file, render, run } from "./support.js";

describe("json", () => {
  test("has the documented shape", () => {
    const report = JSON.parse(
      render(run(file("db/t.sql", "\n\n  body  LONG", { at: "LONG", becomes: "TEXT" })), "json"),
    );
    expect(report.target).toEqual({ deployment: "distributed", version: "8.1" });
    expect(report).toMatchObject({
      version: 1,
      findings: [
        {
          rule: "long_support",
          level: "warning",
          message: "It is LONG. It holds less. Use TEXT.",
          path: "db/t.sql",
          ...{ line: 3, column: 9, endLine: 3, endColumn: 13 },
          fixable: true,
          replacements: [{ text: "TEXT" }],
        },
      ],
      summary: { files: 1, statements: 1, errors: 0, warnings: 1, notes: 0 },
      gate: { failOn: "error", passed: true },
    });
  });

  test("is valid with no findings", () => {
    expect(JSON.parse(render(run(), "json")).findings).toEqual([]);
  });

  test("keeps an odd file name exactly", () => {
    const path = "\x1b\x9b\u2028.sql";
    expect(JSON.parse(render(run(file(path, "x", { at: "x" })), "json")).findings[0].path).toBe(path);
  });
});

describe("github", () => {
  test("escapes properties and messages", () => {
    const result = run(file("a,b:c%\n.sql", "x LONG", { at: "LONG", level: "note", problem: "100%\n::error::x" }));
    expect(render(result, "github").split("\n")[0]).toBe(
      "::notice file=a%2Cb%3Ac%25%0A.sql,line=1,endLine=1,col=3,endColumn=7,title=gaussdb-lint long_support" +
        "::100%25 ::error::x It holds less. Use TEXT.",
    );
  });

  test("gives no columns for several lines", () => {
    expect(render(run(file("a.sql", "a\nb", { at: "a\nb" })), "github")).toContain("line=1,endLine=2,title=");
  });

  test("puts the worst first, and says what a limit left out", () => {
    const text = render(run(crowded(5, 1)), "github", { maxAnnotations: 2 });
    expect(text.match(/^::\w+/gm)).toEqual(["::error", "::notice", "::notice"]);
    expect(text).toContain("Not annotated: 3 notes.\nFailed:");
  });
});

describe("gitlab", () => {
  const issues = (sql: string, path = "a.sql") => JSON.parse(render(run(file(path, sql, { at: "LONG" })), "gitlab"));

  test("has the fields that GitLab needs", () => {
    expect(issues("\nb LONG")).toEqual([
      {
        description: "It is LONG. It holds less. Use TEXT.",
        check_name: "long_support",
        fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
        severity: "minor",
        location: { path: "a.sql", lines: { begin: 2, end: 2 } },
      },
    ]);
  });

  test("a fingerprint follows the code and the file, not the line", () => {
    const [{ fingerprint }] = issues("b LONG\n");
    expect(issues("-- new\r\n\r\n\tb   LONG\r\n")[0].fingerprint).toBe(fingerprint);
    expect(issues("c LONG\n")[0].fingerprint).not.toBe(fingerprint);
    expect(issues("b LONG\n", "other.sql")[0].fingerprint).not.toBe(fingerprint);
  });

  test("identical lines get different fingerprints", () => {
    const report: { fingerprint: string }[] = JSON.parse(render(run(crowded(3, 0)), "gitlab"));
    expect(new Set(report.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  });
});

describe("markdown", () => {
  test("gives the verdict, counts by rule, and the worst first", () => {
    const page = render(run(crowded(2, 1)), "markdown");
    expect(page).toContain("**Failed:** 1 error and 2 notes in 1 file");
    expect(page).toMatch(/\| error \| `long_support` \|.*\| 1 \| 0 \|\n\| note \| `long_support` \|.*\| 2 \| 0 \|/);
    expect(page).toMatch(/### Errors\n\n- `many.sql:3:3` It is LONG\.[^]*### Notes/);
  });

  test.each([
    "<img src=x>",
    "@someone",
    "#12",
    "GH-12",
    "[a](b)",
    "![a][b]",
    "www.example.com",
    "https://example.com",
    "a@example.com",
    "` <b> ``",
    "\\`<b>`",
    "*a* _b_ ~c~ $d$ :x: &lt;",
    "a\n\n# b",
  ])("keeps %j as text in names, SQL and messages", (odd) => {
    const page = render(
      run(file(`${odd}.sql`, `LONG ${odd}`, { at: "LONG", problem: `See ${odd} here.` })),
      "markdown",
    );
    const findings = page.slice(page.indexOf("### Warnings\n") + "### Warnings\n".length);
    const outsideCode = findings.replace(/(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g, "");
    expect(outsideCode).not.toMatch(/[<>@#[\]*_~$&`\\]|example|GH-|:x/);
  });

  test("keeps within any limit, and accounts for every finding", () => {
    const result = run(crowded(20, 3, { problem: "这是长字段。" }));
    const whole = render(result, "markdown");
    const size = Buffer.byteLength(whole);
    expect(render(result, "markdown", { maxBytes: size })).toBe(whole);
    for (let maxBytes = size - 1; maxBytes > 0; maxBytes -= 37) {
      const page = render(result, "markdown", { maxBytes });
      expect(Buffer.byteLength(page)).toBeLessThanOrEqual(maxBytes);
      if (maxBytes < 120) continue;
      const leftOut = /Left out.*\*\*/.exec(page)![0].match(/\d+/g)!.map(Number);
      expect(leftOut.reduce((sum, count) => sum + count, page.match(/^- /gm)?.length ?? 0)).toBe(23);
    }
  });
});

describe.each(FORMATS)("%s", (format) => {
  test("comes in small chunks for thousands of findings on one huge line", () => {
    const marks = Array.from({ length: 2000 }, (_, index) => ({ at: { start: index * 5000, end: index * 5000 + 4 } }));
    const result = run(file("a.sql", "LONG ".repeat(2_000_000), marks));
    const [, ...chunks] = formatResult(result, format);
    expect(chunks.length).toBeGreaterThanOrEqual(2000);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(1000);
  });

  test("writes no control character but the line feed", () => {
    const odd = "\x1b]0;x\x07\x9b\r\u202e\udc80";
    const related = [{ path: odd, line: 1, column: 1, endLine: 1, endColumn: 2, message: odd }];
    const result = run(file(`${odd}.sql`, `LONG ${odd}`, { at: "LONG", problem: odd, becomes: odd, related }));
    expect(render(result, format).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  });

  test("reports a file that could not be read", () => {
    const { path, findings } = file("gone.sql", "", { at: { start: 0, end: 0 }, level: "error" });
    expect(render(run({ path, statements: 0, findings }), format)).toContain("gone.sql");
  });
});
