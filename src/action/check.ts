import type { Changes } from "../engine/changed-lines.js";
import { summarize } from "../engine/result.js";
import { type GatedResult, Run } from "../engine/run.js";
import { groupIntoObjects } from "../readiness/objects.js";
import { type Readiness, readinessOf } from "../readiness/readiness.js";
import { Collector } from "../readiness/survey.js";
import { fix } from "./fix/fix.js";
import type { Job } from "./job.js";
import { setOutputs } from "./outputs.js";
import { judgeReadiness } from "./readiness.js";
import { fromRepositoryRoot, publish, writeOutput, writeSarif } from "./reports.js";
import { findScope, tellOfOtherFindings, tellOfSkippedFiles } from "./scope/scope.js";
import { uploadSarif } from "./upload.js";

/** Does the Action's work, and returns whether the step passes. */
export async function check(job: Job): Promise<boolean> {
  const scope = await findScope(job);
  const { scan, whole, readiness } = await scanEverything(job);
  const gated = scope.changes ? await checkChanges(job, scope.changes) : whole;
  tellOfSkippedFiles(job, scope.diff, scan);
  tellOfOtherFindings(job, whole, gated);

  const sarif = writeSarif(job, scan, whole);
  const { files, errors, warnings, notes, fixable } = summarize(gated);
  setOutputs({ files, errors, warnings, notes, fixable, "sarif-file": sarif.file });
  writeOutput(job, scan, gated);
  await uploadSarif(job, sarif.content);

  const failures = [...judgeReadiness(job, readiness), ...(await fix(job, scope))];
  // Last, so that the Action's own warnings are among the ten that GitHub shows.
  publish(job, gated, failures);
  const passed = gated.passed && failures.length === 0;
  setOutputs({ ready: passed && errors === 0 });
  return passed;
}

/** Whatever the scope: code scanning closes the alerts that an upload lacks, and readiness is about the whole. */
async function scanEverything(job: Job): Promise<{ scan: Run; whole: GatedResult; readiness: Readiness }> {
  const collector = new Collector();
  const scan = new Run(job.project, {
    ...job.inputs.gate,
    onStatement: (_, tree, findings) => collector.addStatement(tree, findings),
  });
  if (scan.named.length === 0) job.log.warn("No SQL files were found. Check working-directory, paths and the config.");
  const whole = fromRepositoryRoot(await scan.check((file) => collector.endFile(file)), job.checkout);
  return { scan, whole, readiness: readinessOf(groupIntoObjects(collector.statements)) };
}

async function checkChanges({ inputs, project, checkout }: Job, changes: Changes): Promise<GatedResult> {
  const run = new Run(project, { ...inputs.gate, changes, changedLines: inputs.scope === "changed-lines" });
  return fromRepositoryRoot(await run.check(), checkout);
}
