import { cpSync, rmSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CLEAN, CliProject, FAILS, WARNS } from "../support/cli.js";

const BASELINE = ".gaussdb-lint-baseline.json";
const table = (name: string, ...columns: string[]) => `CREATE TABLE ${name} (\n  ${columns.join(",\n  ")}\n);\n`;
const MEMO = table("memo", "id NUMBER(9)", "body LONG");

function recorded(files: Record<string, string>) {
  const project = new CliProject(files);
  expect(project.run("baseline").status).toBe(0);
  return project;
}

const filesIn = (project: CliProject) => Object.keys(JSON.parse(project.read(BASELINE)).files);

describe("a baseline", () => {
  it("hides what it recorded, says how much, and can be turned off", () => {
    const project = recorded({ "a.sql": FAILS + WARNS });
    expect(project.json()).toMatchObject({ status: 0, found: [] });
    expect(project.run().stdout).toMatch(/baseline[^.]*\b2\b|\b2\b[^.]*baseline/i);
    expect(project.json("--no-baseline").found).toHaveLength(2);
    expect(project.read(BASELINE)).not.toMatch(/memo|SELECT/i);
  });

  it.each([
    ["moved lines", CLEAN + FAILS + "\n\n" + MEMO],
    ["other indentation", (MEMO + FAILS).replace(/^ */gm, "\t\t")],
    ["CRLF", (MEMO + FAILS).replaceAll("\n", "\r\n")],
    ["CR", (MEMO + FAILS).replaceAll("\n", "\r")],
    ["lower case", (MEMO + FAILS).toLowerCase()],
    ["a column and a comment added after", MEMO.replace("LONG", "LONG, -- text\n  size_kb NUMBER(9)") + FAILS],
  ])("survives %s, and is recorded the same again", (_, sql) => {
    const project = recorded({ "a.sql": MEMO + FAILS });
    const before = project.read(BASELINE);
    expect(project.write({ "a.sql": sql }).json().found).toEqual([]);
    project.run("baseline");
    expect(project.read(BASELINE)).toBe(before);
  });

  it("counts repeats", () => {
    const project = recorded({ "a.sql": FAILS + FAILS }).write({ "a.sql": FAILS.repeat(3) });
    expect(project.json().found).toEqual(["a.sql:3 error parse_error"]);
  });

  it("tells the same line in another table, or another file, from the recorded one", () => {
    const project = recorded({ "a.sql": MEMO });
    project.write({ "a.sql": MEMO.replace("memo", "draft") + MEMO, "b.sql": MEMO });
    expect(project.json().found).toEqual(["a.sql:3 warning long_support", "b.sql:3 warning long_support"]);
  });

  it("does not hide a warning that has become an error", () => {
    expect(recorded({ "a.sql": WARNS }).json("--set long_support=ignore").status).toBe(1);
  });

  it("holds for one file checked from its own folder", () => {
    const project = recorded({ ".gaussdb-lint.yml": "", "db/a.sql": FAILS, "db/b.sql": FAILS });
    expect(project.json("a.sql", { cwd: "db" }).found).toEqual([]);
  });

  it("of format version 1 keeps its meaning", () => {
    const project = new CliProject();
    cpSync(new URL("../data/baseline-v1", import.meta.url), project.root, { recursive: true });
    expect(project.json("--baseline baseline.json").found).toEqual([]);
    expect(project.json().found).toHaveLength(4);
  });
});

describe("updating", () => {
  it("for some paths keeps the others, in order", () => {
    const project = recorded({ "b/gone.sql": FAILS, "b/solved.sql": FAILS, "c/x.sql": FAILS });
    rmSync(project.path("b/gone.sql"));
    project.write({ "b/solved.sql": CLEAN, "b/new.sql": FAILS, "c/x.sql": CLEAN, "a/new.sql": FAILS });
    expect(project.run("baseline b").stdout).toBe(`${BASELINE} holds 2 findings: 1 added, 2 removed.\n`);
    expect(filesIn(project)).toEqual(["b/new.sql", "c/x.sql"]);
  });

  it("with --prune takes out what is solved and adds nothing", () => {
    const project = recorded({ "a.sql": FAILS + FAILS, "b.sql": FAILS });
    project.write({ "a.sql": FAILS + WARNS, "b.sql": CLEAN, "c.sql": FAILS });
    expect(project.run("baseline --prune").stdout).toContain("1 finding: 0 added, 2 removed");
    expect(project.json().found).toEqual(["a.sql:2 warning long_support", "c.sql:1 error parse_error"]);
  });

  it("keeps the entries of a file that cannot be read, and never hides that", () => {
    const project = recorded({ "a.sql": FAILS }).write({ "a.sql": Buffer.alloc(64, "\0\x01\x02") });
    expect(project.run("baseline")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.sql: The file is binary"),
    });
    expect(filesIn(project)).toEqual(["a.sql"]);
    expect(project.json().found).toEqual(["a.sql:1 error unreadable_file"]);
  });

  it("writes where the config or the flag says", () => {
    const project = recorded({ ".gaussdb-lint.yml": "baseline: ci/known.json", "a.sql": FAILS });
    project.run("baseline --baseline other.json");
    expect(project.read("other.json")).toBe(project.read("ci/known.json"));
    expect(project.run().status).toBe(0);
  });
});

it.each([
  ['{ "version": 2, "entries": [] }', /format version 2.*Upgrade/],
  ["<<<<<<< HEAD", /is not a baseline/],
  ['{ "files": {} }', /no format version/],
  ['{ "version": 1, "files": { "a.sql": { "x y": "1" } } }', /a count/],
])("refuses to use or replace the file %s", (content, message) => {
  const project = new CliProject({ "a.sql": FAILS, [BASELINE]: content });
  for (const command of ["check", "baseline"]) {
    expect(project.run(command)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
  expect(project.read(BASELINE)).toBe(content);
});

it.each(["check --baseline missing.json", "baseline --prune"])("%s needs the file to exist", (args) => {
  expect(new CliProject().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("does not exist") });
});
