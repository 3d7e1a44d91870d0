import type { Command } from "commander";
import type { Run } from "../../engine/run.js";
import { describeReadiness, measureReadiness, meetsMinimum } from "../../readiness/readiness.js";
import { FORMATS } from "../../report/index.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, addGateFlags, addOutputFlags, addReadinessFlag, type ReadinessFlags } from "../flags.js";
import { tell } from "../messages.js";
import { ProgressLine } from "../progress.js";
import { contentOf } from "./report.js";
import { report, type RunFlags, startRun } from "../run-command.js";

type CheckFlags = RunFlags & ReadinessFlags;

export function addCheck(program: Command): void {
  const command = program
    .command("check", { isDefault: true })
    .description("report what breaks or changes on GaussDB (the default command)")
    .argument("[paths...]", "files, folders or globs; - reads standard input (default: .)")
    .action(check);
  addOutputFlags(addReadinessFlag(addGateFlags(addFileFlags(command))), FORMATS);
}

async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const progress = new ProgressLine();
  const run = await startRun(paths, flags, progress);
  const result = await progress.during(() => run.check());
  await report(result, flags);
  const isReady = await passesReadinessGate(run, flags, progress);
  process.exitCode = result.passed && isReady ? PASSED : FAILED;
}

/** Only the flag counts here. The config's minimum is about the whole project, and a hook checks a few files. */
async function passesReadinessGate(run: Run, flags: CheckFlags, progress: ProgressLine): Promise<boolean> {
  const { minReadiness, skipGenerated } = flags;
  if (minReadiness === undefined) return true;
  const options = { content: contentOf(run, flags), skipGenerated, onProgress: progress.update };
  const readiness = await progress.during(() => measureReadiness(run.project, options));
  const passes = meetsMinimum(readiness, minReadiness);
  await tell(`${passes ? "" : "Failed: "}${describeReadiness(readiness, minReadiness)}`);
  return passes;
}
