import { describe, expect, it } from "vitest";
import { CLEAN, CliProject, FAILS, WARNS } from "../support/cli.js";
import type { Files } from "../support/sandbox.js";

const table = (name: string) => WARNS.replace("memo", name);
const pathsOf = ({ findings }: { findings: { path: string }[] }) => findings.map(({ path }) => path);

function onBranch(files: Files) {
  const project = new CliProject(files).commit();
  project.git("switch", "-q", "-c", "topic");
  return project;
}

describe("--since", () => {
  it("takes committed, edited, renamed and untracked files, and no others", () => {
    const names = ["same", "committed", "edited", "deleted", "old", "upstream"];
    const project = onBranch(Object.fromEntries(names.map((name) => [`db/${name}.sql`, table(name)])));
    project.git("switch", "-q", "main");
    project.write({ "db/upstream.sql": CLEAN }).commit();
    project.git("switch", "-q", "topic");
    project.git("rm", "-q", "db/deleted.sql");
    project.git("mv", "db/old.sql", "db/新 name.sql");
    project.write({ "db/committed.sql": table("c2") }).commit();
    project.write({ "db/edited.sql": table("e2"), "db/untracked.sql": table("u"), "elsewhere.sql": table("x") });

    const paths = pathsOf(project.json("--since main", { cwd: "db" }));
    expect(paths).toEqual(["committed.sql", "edited.sql", "untracked.sql", "新 name.sql"]);
  });

  it("takes the files of a nested repository that is new", () => {
    const project = onBranch({ "a.sql": FAILS }).write({ "lib/b.sql": FAILS });
    project.git("init", "-q", "lib");
    expect(pathsOf(project.json("--since main"))).toEqual(["lib/b.sql"]);
  });

  it("says when nothing changed", () => {
    const { status, stderr } = onBranch({ "a.sql": FAILS }).run("--since main");
    expect([status, stderr]).toEqual([0, "No SQL files changed since main.\n"]);
  });

  it.each(["added", "edited", "deleted"])("takes every line of every file when the config was %s", (change) => {
    const project = onBranch({ "a.sql": WARNS, ...(change === "added" ? {} : { ".gaussdb-lint.yml": "" }) });
    if (change === "deleted") project.git("rm", "-q", ".gaussdb-lint.yml");
    else project.write({ ".gaussdb-lint.yml": "preset: safe" });
    const { found, stderr } = project.json("--since main --changed-lines");
    expect(found).toEqual(["a.sql:1 warning long_support"]);
    expect(stderr).toContain("config changed");
  });

  it.each(["nowhere", "--output=stolen", ""])("refuses the ref %j", (ref) => {
    const project = onBranch({ "a.sql": FAILS });
    expect(project.run([`--since=${ref}`])).toMatchObject({ status: 2, stderr: expect.stringContaining("no commit") });
    expect(project.git("status", "--short")).toBe("");
  });

  it("refuses histories that do not meet, and a folder that is no repository", () => {
    const project = onBranch({ "a.sql": FAILS });
    project.git("checkout", "-q", "--orphan", "alone");
    project.write({ "b.sql": CLEAN }).commit();
    expect(project.run("--since main")).toMatchObject({ status: 2, stderr: expect.stringContaining("--unshallow") });
    expect(new CliProject().run("--since main").stderr).toContain("needs a git repository");
  });
});

describe("--changed-lines", () => {
  const before = ["a", "b", "c", "d"].map(table).join("");
  const after = ["a", "new", "b", "c", "edited"].map(table).join("");

  it.each([
    ["LF", (sql: string) => sql],
    ["CR", (sql: string) => sql.replaceAll("\n", "\r")],
    ["UTF-16", (sql: string) => Buffer.from(`\ufeff${sql}`, "utf16le")],
  ])("keeps the findings on new and edited lines in %s", (_, saved) => {
    const project = onBranch({ "a.sql": saved(before) }).write({ "a.sql": saved(after) });
    expect(project.json("--since main --changed-lines").findings.map(({ line }) => line)).toEqual([2, 5]);
  });

  it("follows a rename, and takes all of a new file", () => {
    const project = onBranch({ "a.sql": before });
    project.git("mv", "a.sql", "b.sql");
    project.write({ "b.sql": before + table("added"), "c.sql": WARNS });
    const { found } = project.json("--since main --changed-lines");
    expect(found).toEqual(["b.sql:5 warning long_support", "c.sql:1 warning long_support"]);
  });

  it("keeps the parse error that a deleted line causes", () => {
    const project = onBranch({ "a.sql": "SELECT\n  id\nFROM memo;\n" }).write({ "a.sql": "SELECT\nFROM memo;\n" });
    expect(project.json("--since main --changed-lines").found).toEqual(["a.sql:2 error parse_error"]);
  });
});
