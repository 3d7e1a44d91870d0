import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CLEAN, CliProject, CONVERTED, FAILS, WARNS } from "../support/cli.js";

const CONFIG = ".gaussdb-lint.yml";
const gbk = (sql: string) =>
  Buffer.concat([Buffer.from("-- \xb6\xa9\xb5\xa5\xb1\xed\r\n", "latin1"), Buffer.from(sql)]);

describe("the mirror", () => {
  it("holds every input, changed or not, with its mode, and leaves the inputs alone", () => {
    const project = new CliProject({ "a.sql": WARNS, "db/b.PKB": CLEAN, "db/c.sql": FAILS, "notes.txt": "" });
    chmodSync(project.path("a.sql"), 0o750);
    expect(project.run("fix").status).toBe(1);
    expect(project.run("fix --fail-on never").status).toBe(0);
    expect(project.list("gaussdb")).toEqual(["a.sql", "db/b.PKB", "db/c.sql"]);
    expect(project.list("gaussdb").map((name) => project.read(`gaussdb/${name}`))).toEqual([CONVERTED, CLEAN, FAILS]);
    expect(statSync(project.path("gaussdb/a.sql")).mode & 0o777).toBe(0o750);
    expect(project.read("a.sql")).toBe(WARNS);
  });

  it("keeps the encoding, and copies a binary file as it is", () => {
    const binary = Buffer.alloc(64, "\0\x01\x02");
    const project = new CliProject({ "a.sql": gbk(WARNS), "b.sql": binary });
    expect(project.run("fix").status).toBe(1);
    expect(readFileSync(project.path("gaussdb/a.sql"))).toEqual(gbk(CONVERTED));
    expect(readFileSync(project.path("gaussdb/b.sql"))).toEqual(binary);
  });

  it("follows the project's root, wherever the run starts", () => {
    const project = new CliProject({ [CONFIG]: "out-dir: out", "db/a.sql": WARNS });
    project.run("fix a.sql", { cwd: "db" });
    project.run("fix . --out-dir other");
    expect(project.list()).toEqual([CONFIG, "db/a.sql", "other/db/a.sql", "out/db/a.sql"]);
  });

  it("keeps files from outside the root apart from the project's own", () => {
    const project = new CliProject({ "app/a.sql": CLEAN, "a.sql": WARNS });
    project.run("fix a.sql ../a.sql", { cwd: "app" });
    project.run("fix ../a.sql", { cwd: "app" });
    expect(project.list("app/gaussdb")).toEqual([join("_external", project.path("a.sql")), "a.sql"]);
    expect(project.read("app/gaussdb/a.sql")).toBe(CLEAN);
  });

  it("starts at the named folder when that is a project of its own", () => {
    const project = new CliProject({ "app/x": "", "lib/db/a.sql": WARNS });
    project.run("fix ../lib --out-dir ../out", { cwd: "app" });
    expect(project.list("out")).toEqual(["db/a.sql"]);
  });

  it("is not held back by the baseline", () => {
    const project = new CliProject({ "a.sql": WARNS });
    project.run("baseline");
    expect(project.json("fix").found).toEqual([]);
    expect(project.read("gaussdb/a.sql")).toBe(CONVERTED);
  });
});

describe("refuses, before it writes anything,", () => {
  const expectRefusal = (project: CliProject, args: string, message: RegExp) => {
    const contents = () => project.list().map((name) => [name, project.read(name)]);
    const before = contents();
    expect(project.run(args, { cwd: "app" })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(contents()).toEqual(before);
  };
  const app = (config = "") =>
    new CliProject({
      [`app/${CONFIG}`]: config,
      "app/a.sql": WARNS,
      "app/z.sql": WARNS,
      "app/.git/HEAD": "",
      "away/x": "",
    });

  it("an output that is an input", () => {
    expectRefusal(app(), "fix --out-dir .", /is an input/);
    expectRefusal(app("out-dir: ."), "fix", /is an input/);
    expectRefusal(app().link("app/gaussdb/z.sql", "../z.sql"), "fix", /is an input/);
    expectRefusal(app().write({ "app/gaussdb/b.sql": WARNS }), "fix gaussdb", /already lies in the output folder/);
  });

  it.each([
    ["out-dir: ../away", /outside the project/],
    ["out-dir: .git/hooks", /into .git/],
    ["out-dir: db/../.GitHub/x", /into .GitHub/],
    ["baseline: ../away/x", /outside the project/],
  ])("the config's %s", (config, message) => {
    expectRefusal(app(config), "fix", message);
  });

  it("links that lead the output elsewhere", () => {
    expectRefusal(app().link("app/gaussdb", "../away"), "fix", /outside the project/);
    expectRefusal(app("out-dir: o/new").link("app/o", ".git"), "fix a.sql", /into .git/);
    expectRefusal(app().link("app/gaussdb/z.sql", "../../away/x"), "fix", /out of the output folder/);
    expectRefusal(app().link("app/gaussdb/z.sql", "../../away/new"), "fix", /out of the output folder/);
    expectRefusal(app().link("app/.gaussdb-lint-baseline.json", "../away/new"), "baseline", /outside the project/);
  });

  it("two copies in one place", () => {
    expectRefusal(app().link("app/gaussdb/z.sql", "a.sql"), "fix", /goes there too/);
  });

  it("flags that contradict each other", () => {
    expectRefusal(app(), "fix --in-place --out-dir x", /cannot be used with/);
    expectRefusal(app(), "fix - --in-place", /do not apply/);
  });
});

it("--in-place replaces the inputs and keeps their modes", () => {
  const project = new CliProject({ "a.sql": WARNS, "b.sql": CLEAN });
  chmodSync(project.path("a.sql"), 0o640);
  expect(project.run("fix --in-place").status).toBe(0);
  expect(project.list().map((name) => project.read(name))).toEqual([CONVERTED, CLEAN]);
  expect(statSync(project.path("a.sql")).mode & 0o777).toBe(0o640);
});

it("--check writes nothing, and fails for missing and stale copies", () => {
  const project = new CliProject({ "a.sql": WARNS });
  expect(project.run("fix --check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("missing: gaussdb/a.sql"),
  });
  expect(project.run("fix --check --in-place").status).toBe(1);
  expect(project.list()).toEqual(["a.sql"]);
  project.run("fix");
  expect(project.run("fix --check").status).toBe(0);
  project.write({ "a.sql": WARNS + CLEAN });
  expect(project.run("fix --check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("stale: gaussdb/a.sql"),
  });
  expect(project.read("gaussdb/a.sql")).toBe(CONVERTED);
});

it("--fail-on-change fails only the run that writes", () => {
  const project = new CliProject({ "a.sql": WARNS });
  expect([project.run("fix --fail-on-change").status, project.run("fix --fail-on-change").status]).toEqual([1, 0]);
});

it("--diff writes nothing, and prints a patch that git applies", () => {
  const sources = (sql: string) => ({
    "a b.sql": gbk(sql),
    "db/订单.sql": sql.trimEnd(),
    'quo"te.sql': CLEAN + sql,
    "same.sql": CLEAN,
  });
  const project = new CliProject(sources(WARNS));
  const { status, bytes } = project.run("fix --diff");
  expect([status, project.has("gaussdb"), project.read("db/订单.sql")]).toEqual([0, false, WARNS.trimEnd()]);

  project.must("git", ["apply"], { input: bytes });
  for (const [name, content] of Object.entries(sources(CONVERTED))) {
    expect(readFileSync(project.path(name)).equals(Buffer.from(content)), name).toBe(true);
  }
});

it("- is a filter, with the findings on standard error", () => {
  const project = new CliProject();
  const { status, bytes, stderr } = project.run("fix -", { input: gbk(WARNS + FAILS) });
  expect([status, bytes]).toEqual([1, gbk(CONVERTED + FAILS)]);
  expect(stderr).toContain("parse_error");
  expect(project.list()).toEqual([]);
});

describe("a conversion that depends on another file", () => {
  const migrations = () =>
    new CliProject({
      "V2__create.sql": "CREATE TABLE staff (boss_id NUMBER(9) CONSTRAINT staff_boss REFERENCES boss (id));\n",
      "V10__drop.sql": "ALTER TABLE staff DROP CONSTRAINT staff_boss;\n",
    });

  it.each([
    ["V10__drop.sql", "gaussdb/V10__drop.sql"],
    ["--in-place", "V10__drop.sql"],
  ])("sees that file as it was, with fix %s", (arg, output) => {
    const project = migrations();
    project.run(["fix", arg, "--set", "comment_foreign_key=true"]);
    expect(project.read(output)).toContain("DROP CONSTRAINT IF EXISTS staff_boss");
  });
});
