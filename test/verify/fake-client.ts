import { fileURLToPath } from "node:url";
import type { VerifyFinding } from "../../src/verify/refusal-finding.js";
import { CliProject } from "../support/cli.js";
import type { Files, SpawnOptions } from "../support/sandbox.js";

const FAKE_GSQL = fileURLToPath(new URL("fake-gsql.mjs", import.meta.url));

export interface Plan {
  /** What to print for a line that holds `on`, unless an earlier line held `until`. */
  answers?: { on: string; says: string; until?: string }[];
  /** The session cannot be reset after a script that holds this. */
  spoilsSession?: string;
  failure?: { says: string; status: number; whileLoading?: boolean };
}

interface Call {
  args: string[];
  env: Record<string, string>;
  stdin: string;
  folder: string;
  mode: number;
  commands: string;
  scripts: string[];
}

/** An error as openGauss's gsql prints it. A `^` in `excerpt` marks the caret. */
export function serverError(sqlstate: string, message: string, excerpt?: string) {
  const place = excerpt && `\nLINE 1: ${excerpt.replace("^", "")}\n${" ".repeat(8 + excerpt.indexOf("^"))}^`;
  return `ERROR:  ${message}\nSQLSTATE: ${sqlstate}${place ?? ""}`;
}

/** Runs `verify` with the fake client. `calls` leaves out the first, which only tries the connection. */
export function verifyWithFake(files: Files, plan: Plan = {}, args: string[] = [], options: SpawnOptions = {}) {
  const project = new CliProject({ ...files, "gsql.log": "" });
  const env = {
    GAUSSDB_PASSWORD: "",
    PGPASSWORD: "",
    FAKE_GSQL_LOG: project.path("gsql.log"),
    FAKE_GSQL_PLAN: JSON.stringify(plan),
    ...options.env,
  };
  const usual = ["--database", "scratch", "--gsql", FAKE_GSQL, "--gauss-version", "opengauss-6", "--format", "json"];
  const outcome = project.run(["verify", ...usual, ...args], { ...options, env });
  const allCalls = project
    .read("gsql.log")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Call);
  const refusals = () =>
    (JSON.parse(outcome.stdout) as { findings: VerifyFinding[] }).findings.filter(({ sqlstate }) => sqlstate);
  return { ...outcome, allCalls, calls: allCalls.slice(1), refusals };
}
