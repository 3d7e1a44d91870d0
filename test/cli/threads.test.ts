import { cpSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { migrationUnit, repeat } from "../../bench/workload.js";
import { CLI } from "../support/bundle.js";
import { CliProject, FAILS, WARNS } from "../support/cli.js";

/** Large enough that the main thread and two workers all get some, and each file refers to the one before. */
function project(): CliProject {
  const migration = (n: number): string =>
    `${repeat(40, migrationUnit, "", n * 40)}CREATE UNIQUE INDEX town_${n} ON depot_${n * 40 - 1} (town);\n` +
    `CREATE TABLE memo_${n} (id NUMBER(9), body LONG);\n${FAILS}`;
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`V${n + 1}__step.sql`, migration(n + 1)]));
  return new CliProject({ ...files, "V0__binary.sql": "\0\x01\x02\x03".repeat(50) });
}

describe("--threads", { timeout: 120_000 }, () => {
  it("changes neither the findings nor the conversions", () => {
    const sandbox = project();
    const [single, several] = ["1", "3"].map((count) => sandbox.run(`fix --diff --format json --threads ${count}`));
    expect(single?.stdout).toContain("body TEXT");
    expect(single?.stderr).toMatch(/unreadable_file[^]*unique_in_distributed_env[^]*parse_error/);
    expect(several).toEqual(single);
  });

  it("matches a worker's findings with the baseline", () => {
    const sandbox = new CliProject({ "a.sql": FAILS, "b.sql": WARNS });
    sandbox.run("baseline");
    expect(sandbox.json("--threads 2")).toMatchObject({ status: 0, found: [], summary: { baselined: 2 } });
  });

  it.each([
    ['throw new Error("out of order")', "out of order"],
    ["process.exit(0)", "it stopped"],
  ])("reports a worker that does %s", (worker, reason) => {
    const sandbox = new CliProject({ "a.sql": WARNS, "b.sql": WARNS });
    cpSync(dirname(CLI), sandbox.path("tool"), { recursive: true });
    writeFileSync(sandbox.path("tool/worker.js"), worker);
    const { status, stdout, stderr } = sandbox.spawn(process.execPath, ["tool/cli.js", "--threads", "2"]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(`A worker thread failed on a.sql: ${reason}.`);
  });

  it.each(["0", "1.5", "many", "65"])("refuses %s", (count) => {
    const { status, stderr } = new CliProject({}).run(`--threads ${count}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining("--threads takes a whole number")]);
  });
});
