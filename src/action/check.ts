import { summarize } from "../engine/result.js";
import { Run } from "../engine/run.js";
import { measureReadiness } from "../readiness/readiness.js";
import { fix } from "./fix/fix.js";
import type { Job } from "./job.js";
import { setOutputs } from "./outputs.js";
import { judgeReadiness } from "./readiness.js";
import { fromRepositoryRoot, publish, writeOutput, writeSarif } from "./reports.js";
import { findScope, tellOfOtherFindings, tellOfSkippedFiles } from "./scope/scope.js";
import { uploadSarif } from "./upload.js";

/** Does the Action's work, and returns whether the step passes. */
export async function check(job: Job): Promise<boolean> {
  const { inputs, checkout, project, log } = job;
  const scope = await findScope(job);
  const { changes } = scope;

  // Code scanning closes the alerts that an upload lacks, so the SARIF is always of every file.
  const scan = new Run(project, inputs.gate);
  if (scan.named.length === 0) log.warn("No SQL files were found. Check working-directory, paths and the config.");
  tellOfSkippedFiles(job, scope.diff, scan);
  const whole = fromRepositoryRoot(await scan.check(), checkout);
  const run = changes
    ? new Run(project, { ...inputs.gate, changes, changedLines: inputs.scope === "changed-lines" })
    : scan;
  const gated = changes ? fromRepositoryRoot(await run.check(), checkout) : whole;
  tellOfOtherFindings(job, whole, gated);

  const sarif = writeSarif(job, scan, whole);
  const { files, errors, warnings, notes, fixable } = summarize(gated);
  setOutputs({ files, errors, warnings, notes, fixable, "sarif-file": sarif.file });
  writeOutput(job, scan, gated);
  await uploadSarif(job, sarif.content);

  const readiness = await measureReadiness(project, inputs.gate);
  const failures = [...judgeReadiness(job, readiness), ...(await fix(job, scope, run))];
  // Last, so that the Action's own warnings are among the ten that GitHub shows.
  publish(job, gated, failures);
  const passed = gated.passed && failures.length === 0;
  setOutputs({ ready: passed && errors === 0 });
  return passed;
}
