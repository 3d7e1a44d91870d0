import type { Command } from "commander";
import { FORMATS } from "../../report/index.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, addGateFlags, addOutputFlags } from "../flags.js";
import { ProgressLine } from "../progress.js";
import { report, type RunFlags, startRun } from "../run-command.js";

export function addCheck(program: Command): void {
  const command = program
    .command("check", { isDefault: true })
    .description("report what breaks or changes on GaussDB (the default command)")
    .argument("[paths...]", "files, folders or globs; - reads standard input (default: .)")
    .action(check);
  addOutputFlags(addGateFlags(addFileFlags(command)), FORMATS);
}

async function check(paths: string[], flags: RunFlags): Promise<void> {
  const progress = new ProgressLine();
  const run = await startRun(paths, flags, progress);
  const result = await progress.during(() => run.check());
  await report(result, flags);
  process.exitCode = result.passed ? PASSED : FAILED;
}
