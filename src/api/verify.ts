import { Project } from "../engine/project.js";
import { Run } from "../engine/run.js";
import type { Connection } from "../verify/connection.js";
import type { VerifyFinding } from "../verify/refusal-finding.js";
import { verifyFiles } from "../verify/verify.js";
import type { CheckOptions } from "./files.js";
import { type Result, toResult } from "./results.js";

export interface VerifyOptions extends CheckOptions, Connection {
  /** Stops the client and removes the temporary files. */
  readonly signal?: AbortSignal;
}

export interface VerifyResult extends Result {
  readonly findings: readonly VerifyFinding[];
  /** The paths, in the order in which they were loaded. */
  readonly loaded: readonly string[];
  /** How many DROP statements found nothing to drop. They are not findings. */
  readonly idleDrops: number;
}

/** Loads the converted files into a database, as `gaussdb-lint verify` does. It reads no password by itself. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const result = await verifyFiles(new Run(new Project(options), options), options, { signal: options.signal });
  return toResult(result, { loaded: result.loaded, idleDrops: result.idleDrops });
}
