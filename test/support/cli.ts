import type { Finding } from "../../src/finding.js";
import { CLI } from "./bundle.js";
import { Sandbox, type SpawnOptions } from "./sandbox.js";

/** One of each outcome under the default settings. */
export const CLEAN = "DELETE FROM memo;\n";
export const WARNS = "CREATE TABLE memo (id NUMBER(9), body LONG);\n";
export const CONVERTED = "CREATE TABLE memo (id NUMBER(9), body TEXT);\n";
export const FAILS = "SELECT FROM memo;\n";

interface JsonReport {
  target: { deployment: string; version: string };
  findings: Finding[];
  summary: Record<string, number>;
}

/** A sandbox in which the bundled command line runs as a process. A string of arguments is split at blanks. */
export class CliProject extends Sandbox {
  run(args: string | readonly string[] = [], options?: SpawnOptions) {
    return this.spawn(process.execPath, [CLI, ...listOf(args)], options);
  }

  /** Runs with `--format json`. `found` has a `path:line level rule` for each finding. */
  json(args: string | readonly string[] = [], options?: SpawnOptions) {
    const { status, stdout, stderr } = this.run([...listOf(args), "--format", "json"], options);
    if (stdout === "") throw new Error(`No report, and exit code ${status}: ${stderr}`);
    const report = JSON.parse(stdout) as JsonReport;
    const found = report.findings.map(({ path, line, level, rule }) => `${path}:${line} ${level} ${rule}`);
    return { status, stderr, ...report, found };
  }
}

function listOf(args: string | readonly string[]) {
  return typeof args === "string" ? args.split(" ") : args;
}
