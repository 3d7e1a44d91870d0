import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { readInputs } from "../../src/action/inputs.js";
import { OUTPUT_NAMES } from "../../src/action/outputs.js";
import { addCheck } from "../../src/cli/commands/check.js";
import { addFix } from "../../src/cli/commands/fix.js";
import { DIST } from "../support/bundle.js";
import { METADATA } from "./support/workflow.js";

const INPUTS = Object.keys(METADATA.inputs);
const OUTPUTS = Object.keys(METADATA.outputs);

/** The flags that have no input of their own name, and what stands for each. */
const OTHERWISE: Record<string, string> = {
  "no-config": "config",
  "no-baseline": "baseline",
  "changed-lines": "scope",
  check: "fix",
  diff: "patch-file",
  "code-scanning-limits": "sarif-file",
  "stdin-filename": "paths",
};

/** Reads the inputs from an environment of their own. */
function readFrom(valueOf: (input: string) => string | undefined) {
  const { env } = process;
  process.env = new Proxy({}, { get: (_, name) => valueOf(String(name).replace("INPUT_", "").toLowerCase()) });
  try {
    return readInputs();
  } finally {
    process.env = env;
  }
}

it("action.yml declares exactly the inputs that are read, and the outputs that are written", () => {
  const read = new Set<string>();
  readFrom((name) => void read.add(name));
  expect([...read].sort()).toEqual(INPUTS.toSorted());
  expect(OUTPUT_NAMES.toSorted()).toEqual(OUTPUTS.toSorted());
});

it("action.yml's defaults are those of the code", () => {
  const defaults = readFrom((name) => (name === "token" ? "" : METADATA.inputs[name]?.default));
  expect(defaults).toEqual(readFrom(() => ""));
});

it("every flag of check and fix has an input", () => {
  const program = new Command();
  addCheck(program);
  addFix(program);
  const flags = program.commands.flatMap(({ options }) => options.map((option) => option.name()));
  expect(flags).toContain("gauss-version");
  expect(flags.filter((flag) => !INPUTS.includes(flag) && ![...INPUTS, ...OUTPUTS].includes(OTHERWISE[flag]!))).toEqual(
    [],
  );
});

it("the docs name every input and output, and their workflows use no other", () => {
  const page = readFileSync(new URL("../../docs/action.md", import.meta.url), "utf8");
  expect([...INPUTS, ...OUTPUTS].filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
  type Jobs = Record<string, { steps: { uses?: string; with?: object }[] }>;
  const workflows = Array.from(page.matchAll(/```yaml\n([^]*?)```/g), ([, yaml]) => parse(yaml!) as { jobs: Jobs });
  const steps = workflows.flatMap(({ jobs }) => Object.values(jobs)).flatMap((job) => job.steps);
  const used = steps
    .filter(({ uses }) => uses?.includes("/gaussdb-lint@"))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(used).toContain("fix");
  expect(INPUTS).toEqual(expect.arrayContaining(used));
});

it("the Action's bundle holds no rule, and the command line's none of GitHub's libraries", () => {
  const [action, core] = ["action.js", "core.js"].map((name) => readFileSync(join(DIST, name), "utf8"));
  expect(METADATA.runs).toEqual({ using: "node24", main: "dist/action.js" });
  expect([action!.includes("long_support"), core!.includes("long_support")]).toEqual([false, true]);
  expect([action!.includes("octokit"), core!.includes("octokit")]).toEqual([true, false]);
});
