import { fixFiles, type Output, type WriteOptions } from "../engine/fix.js";
import { Project, type ProjectOptions } from "../engine/project.js";
import { type GateOptions, Run } from "../engine/run.js";
import { type Result, toResult } from "./results.js";

export interface CheckOptions extends ProjectOptions, GateOptions {}

export interface FixOptions extends CheckOptions, WriteOptions {}

export interface FixResult extends Result {
  readonly outputs: readonly Output[];
}

/** Checks files, as `gaussdb-lint check` does. Rejects with a UsageError where that exits with 2. */
export async function check(options: CheckOptions = {}): Promise<Result> {
  return toResult(await new Run(new Project(options), options).check(), {});
}

/** Converts files and writes them, as `gaussdb-lint fix` does. The findings are about the files as they were read. */
export async function fix(options: FixOptions = {}): Promise<FixResult> {
  const result = await fixFiles(new Run(new Project(options), options), options);
  return toResult(result, { outputs: result.outputs });
}
