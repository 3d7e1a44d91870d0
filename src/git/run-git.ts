import { spawnSync } from "node:child_process";
import { describeFailure, errorCode, UsageError } from "../files/errors.js";

export interface GitOptions {
  /** The exit statuses that are answers, not failures. */
  readonly statuses?: readonly number[];
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

/** git's standard output. Throws a UsageError when git is missing or fails. */
export function runGit(cwd: string, args: readonly string[], { statuses = [0], input, env }: GitOptions = {}): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd, input, env, maxBuffer: Infinity });
  if (error) {
    const cause = errorCode(error) === "ENOENT" ? "it is not installed" : describeFailure(error);
    throw new UsageError(`git cannot be run: ${cause}.`, { cause: error });
  }
  if (status !== null && statuses.includes(status)) return stdout;
  throw new UsageError(`git ${args[0]} failed: ${stderr.toString().trim()}`);
}
