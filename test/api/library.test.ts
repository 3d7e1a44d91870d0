import { describe, expect, it } from "vitest";
import * as library from "../../src/index.js";
import { CLEAN, CliProject, CONVERTED, FAILS, WARNS } from "../support/cli.js";

const { check, checkText, fix, fixText, formatResult, loadConfig, parse, rules, UsageError } = library;

it("exports these names and no others", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "UsageError check checkText fix fixText formatReport formatResult loadConfig parse report rules verify",
  );
});

describe("files", () => {
  it("are checked and reported as the command line does it", async () => {
    const project = new CliProject({ "a.sql": WARNS, "b.sql": FAILS });
    const result = await check({ cwd: project.root, deployment: "centralized" });
    expect(result).toMatchObject({ passed: false, files: ["a.sql", "b.sql"], summary: { errors: 1, warnings: 1 } });
    expect(formatResult(result, "sarif")).toBe(project.run("--deployment centralized --format sarif").stdout);
    expect(() => formatResult({ ...result })).toThrow(UsageError);
  });

  it("are converted, with an account of each output", async () => {
    const project = new CliProject({ "a.sql": WARNS, "b.sql": CLEAN, "out/b.sql": CLEAN });
    expect((await fix({ cwd: project.root, outDir: "out" })).outputs).toEqual([
      { source: "a.sql", path: "out/a.sql", converted: true, was: "missing" },
      { source: "b.sql", path: "out/b.sql", converted: false, was: "current" },
    ]);
    expect(project.read("out/a.sql")).toBe(CONVERTED);
  });

  it("are replaced only once all are converted", async () => {
    const project = new CliProject({ "a.sql": WARNS, "b.sql": CLEAN });
    const seen: string[] = [];
    await fix({ cwd: project.root, inPlace: true, onProgress: () => seen.push(project.read("a.sql")) });
    expect([...seen, project.read("a.sql")]).toEqual([WARNS, WARNS, CONVERTED]);
  });

  it("that are missing reject with a UsageError", async () => {
    await expect(check({ cwd: new CliProject().root, paths: ["no.sql"] })).rejects.toThrow(UsageError);
  });
});

describe("text", () => {
  const project = new CliProject({ ".gaussdb-lint.yml": "encoding: gbk\nrules: { long_support: error }" });

  it("follows the project's config only when it has a path", async () => {
    expect((await checkText(WARNS, { cwd: project.root })).passed).toBe(true);
    expect((await checkText(WARNS, { cwd: project.root, path: "a.sql" })).passed).toBe(false);
    expect(loadConfig({ cwd: project.root }).config.rules).toEqual({ long_support: "error" });
  });

  it("keeps its mark and its characters, whatever the project's encoding", async () => {
    for (const head of ["\ufeff", "-- 订单 😀\n"]) {
      expect((await fixText(head + WARNS, { cwd: project.root, path: "a.sql" })).text).toBe(head + CONVERTED);
    }
  });

  it("is parsed into statements and errors", () => {
    const { statements, errors } = parse(WARNS + FAILS);
    expect(statements[0]).toMatchObject({ kind: "CreateTable", text: WARNS.slice(0, -2) });
    expect(errors.map(({ start }) => start)).toEqual([WARNS.length + FAILS.indexOf("FROM")]);
  });
});

it("lists the rules with their parameters", () => {
  expect(rules().find(({ id }) => id === "long_support")?.parameter).toEqual({
    name: "long_support",
    values: ["ignore", "text"],
    default: "text",
  });
});
