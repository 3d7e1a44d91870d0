import { describe, expect, it } from "vitest";
import { CliProject } from "../support/cli.js";
import { LOSSY, MANUAL, ONE_OF_EACH } from "./support.js";

describe("report", () => {
  const project = new CliProject({ "a.sql": ONE_OF_EACH });

  it("prints every part, and passes without a minimum", () => {
    const { status, stdout } = project.run("report");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Readiness: 75%\n[^]*\n {2}Tables +4 +1 +1 +1 +1 +75%\n/);
    expect(stdout).toMatch(/Where to start[^]*Blockers[^]*SDO_GEOMETRY[^]*Losses[^]*openGauss 6[^]*An estimate/);
  });

  it.each([
    ["75", 0],
    ["75.01", 1],
    ["101", 2],
    ["most", 2],
  ])("with --min-readiness %s exits with %d", (minimum, status) => {
    expect(project.run(`report --no-compare --min-readiness ${minimum}`).status).toBe(status);
  });

  it("takes its minimum from the config, unless the flag gives one", () => {
    const strict = new CliProject({ "a.sql": ONE_OF_EACH, ".gaussdb-lint.yml": "min-readiness: 80" });
    const { status, stdout } = strict.run("report -f json");
    expect([status, JSON.parse(stdout).gate]).toEqual([1, { minReadiness: 80, passed: false }]);
    expect(strict.run("report --min-readiness 0").status).toBe(0);
  });

  it("writes the page from the bundle, but never over an input", () => {
    const { stdout, stderr } = project.run("report -f html -o out/r.html");
    expect([stdout, stderr]).toEqual(["", expect.stringContaining("Readiness is 75%")]);
    expect(project.read("out/r.html")).toMatch(/^<!doctype html>[^]*<script>.{1000}/);
    expect(project.run("report -o a.sql").status).toBe(2);
  });

  it("reads standard input", () => {
    const { readiness, comparison } = JSON.parse(project.run("report - -f json", { input: MANUAL }).stdout);
    expect([readiness.objects, comparison[0].readiness.manual]).toEqual([1, 1]);
  });

  it("says when there are no files, and fails a minimum", () => {
    const { status, stderr } = new CliProject().run("report -f html --min-readiness 1");
    expect([status, stderr]).toEqual([1, expect.stringContaining("No SQL files")]);
  });

  it("keeps file names from steering a terminal or becoming Markdown", () => {
    const odd = new CliProject({ "\x1b[31m<b>[x](y).sql": LOSSY });
    expect(odd.run("report").stdout).toContain("\\x1b[31m<b>[x](y).sql:1");
    expect(odd.run("report -f markdown").stdout).toContain("`\\x1b[31m<b>[x](y).sql:1`");
  });
});

describe("check --min-readiness", () => {
  it("counts what the baseline hides, and keeps its verdict out of the report", () => {
    const project = new CliProject({ "a.sql": ONE_OF_EACH });
    project.run("baseline");
    expect(project.run("check --min-readiness 75").status).toBe(0);
    const { status, stderr, findings } = project.json("check --min-readiness 76");
    expect([status, findings]).toEqual([1, []]);
    expect(stderr).toContain("Readiness is 75% (3 of 4 objects with no error), below the minimum of 76%.");
  });
});
