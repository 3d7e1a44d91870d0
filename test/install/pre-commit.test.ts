import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { SQL_EXTENSIONS } from "../../src/files/extensions.js";
import { CLEAN, CONVERTED, FAILS, WARNS } from "../support/cli.js";
import { type Files, Sandbox } from "../support/sandbox.js";
import { offlineNpm, publishedRepository } from "./published.js";

const hooks = publishedRepository().commit();
const env = { ...offlineNpm(hooks), npm_config_allow_git: "all", PRE_COMMIT_HOME: new Sandbox().root };
const isInstalled = spawnSync("pre-commit", ["--version"]).status === 0;

/** A repository with the real hook installed, and a function that stages files and tries to commit them. */
function guardedBy(id: string, args: string[] = []) {
  const repos = [{ repo: `file://${hooks.root}`, rev: hooks.git("rev-parse", "HEAD"), hooks: [{ id, args }] }];
  const app = new Sandbox({
    ".pre-commit-config.yaml": JSON.stringify({ repos }),
    ".gaussdb-lint.yml": "exclude: [legacy]",
  }).commit();
  app.must("pre-commit", ["install", "--install-hooks"], { env });
  const tryCommit = (files: Files = {}) => {
    app.write(files).git("add", "-A");
    const before = app.git("rev-parse", "HEAD");
    const { stdout, stderr } = app.spawn("git", ["commit", "-q", "-m", "Change"], { env });
    return { committed: app.git("rev-parse", "HEAD") !== before, output: stdout + stderr };
  };
  return { app, tryCommit };
}

it("both hooks take every SQL extension, in any case", () => {
  const patterns = (parse(hooks.read(".pre-commit-hooks.yaml")) as { files: string }[]).map(({ files }) => files);
  const expected = `(?i)\\.(${SQL_EXTENSIONS.join("|")})$`;
  expect(patterns).toEqual([expected, expected]);
});

describe.runIf(isInstalled || process.env.CI === "true")("with the real pre-commit", () => {
  it("gaussdb-lint blocks a commit until the error is solved", () => {
    const { tryCommit } = guardedBy("gaussdb-lint", ["--deployment", "centralized"]);
    const blocked = tryCommit({
      "db/a.PKB": FAILS,
      "-b.sql": FAILS,
      "c.sql": Buffer.from(`\ufeff${FAILS}`, "utf16le"),
    });
    expect(blocked.committed).toBe(false);
    for (const place of ["db/a.PKB:1", "-b.sql:1", "c.sql:1"]) expect(blocked.output).toContain(place);
    expect(tryCommit({ "db/a.PKB": CLEAN, "-b.sql": WARNS, "c.sql": CLEAN }).committed).toBe(true);
  });

  it("gaussdb-lint passes excluded and generated files", () => {
    const { tryCommit } = guardedBy("gaussdb-lint");
    expect(tryCommit({ "legacy/a.sql": FAILS, "gaussdb/b.sql": FAILS }).committed).toBe(true);
  });

  it("gaussdb-lint-fix blocks a commit until the copies are staged, over several batches", () => {
    const { app, tryCommit } = guardedBy("gaussdb-lint-fix");
    // Their names take more than the 128 KiB of one command line.
    const names = Array.from({ length: 700 }, (_, index) => `db/${"n".repeat(200)}${index}.sql`);
    const first = tryCommit(Object.fromEntries(names.map((name) => [name, WARNS])));
    expect(first.committed).toBe(false);
    expect(first.output.match(/files written/g)?.length).toBeGreaterThan(1);

    expect(tryCommit().committed).toBe(true);
    expect(app.list("gaussdb")).toEqual(names.toSorted());
    expect(app.git("show", `HEAD:gaussdb/${names[0]}`)).toBe(CONVERTED.trim());
  });
});
