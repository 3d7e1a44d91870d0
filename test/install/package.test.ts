import { createRequire } from "node:module";
import { beforeAll, describe, expect, it } from "vitest";
import packageJson from "../../package.json" with { type: "json" };
import { bundleCode, PROJECT_ROOT } from "../../scripts/bundle/code.js";
import { licenceNotices } from "../../scripts/bundle/licences.js";
import { bundleTypes } from "../../scripts/bundle/types.js";
import { CONVERTED, WARNS } from "../support/cli.js";
import { Sandbox } from "../support/sandbox.js";
import { offlineNpm, publishedRepository } from "./published.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const CONSUMER = {
  "package.json": "{}",
  ".gaussdb-lint.yml": "include: ['*.sql']",
  "a.sql": WARNS,
  "use.mts": `
    import { fixText, type Finding } from "gaussdb-lint";
    const result = await fixText(${JSON.stringify(WARNS)}, { deployment: "centralized" });
    const findings: readonly Finding[] = result.findings;
    // @ts-expect-error A line is a number.
    const line: string | undefined = findings[0]?.line;
    console.log(line, result.text);`,
};

const repository = publishedRepository();

describe("installed from", () => {
  beforeAll(() => {
    bundleTypes(repository.path("dist"));
    repository.commit();
  }, 300_000);

  it.each([
    ["a tarball", () => repository.path(repository.must("npm", ["pack", "--silent"], { env: offlineNpm(repository) }))],
    ["a git URL", () => `git+file://${repository.root}`],
  ])("%s, the command runs and the library imports with its types", (_, source) => {
    const app = new Sandbox(CONSUMER);
    app.must("npm", ["install", source()], { env: { ...offlineNpm(app), npm_config_allow_git: "all" } });

    app.must(app.path("node_modules/.bin/gaussdb-lint"), ["fix"]);
    expect(app.read("gaussdb/a.sql")).toBe(CONVERTED);

    app.must(process.execPath, [TSC, "--strict", "--module", "nodenext", "--target", "es2022", "use.mts"]);
    expect(app.must(process.execPath, ["use.mjs"])).toBe(`1 ${CONVERTED.trim()}`);
    expect(app.must(process.execPath, ["-p", "typeof require('gaussdb-lint').check"])).toBe("function");
  });
});

describe("the bundle", () => {
  it("is the same every time, and names no folder of this machine", async () => {
    const again = new Sandbox();
    await bundleCode(again.root);
    expect(again.list()).toContain("core.js");
    for (const name of again.list()) {
      const content = again.read(name);
      expect(content === repository.read(`dist/${name}`), name).toBe(true);
      expect(content.includes(PROJECT_ROOT) || /\.\.\/[\w/.-]*node_modules/.test(content), name).toBe(false);
    }
  });

  it("carries the licences of what it holds, and refuses copyleft code", () => {
    expect(repository.read("dist/licenses.txt")).toMatch(/^commander [\d.]+ \(MIT\)$/m);
    expect(() => licenceNotices(PROJECT_ROOT, ["node_modules/sql-parser-cst/lib/main.js"])).toThrow(/GPL/);
  });
});

it("has no dependency, and no script that makes npm build a git source", () => {
  expect(packageJson).not.toHaveProperty("dependencies");
  const building = /^(?:build|prepare|prepack|(?:pre|post)?install)$/;
  expect(Object.keys(packageJson.scripts).filter((name) => building.test(name))).toEqual([]);
});
