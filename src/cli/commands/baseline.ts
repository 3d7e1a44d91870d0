import type { Command } from "commander";
import { updateBaseline } from "../../engine/baseline-update.js";
import { counted } from "../../report/summary.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, type FileFlags, openProject } from "../flags.js";
import { NO_FILES, safeLine, tell } from "../messages.js";
import { ProgressLine } from "../progress.js";
import { writeTo } from "../streams.js";

interface BaselineFlags extends FileFlags {
  readonly baseline?: string;
  readonly prune?: boolean;
}

export function addBaseline(program: Command): void {
  const command = program
    .command("baseline")
    .description("record today's findings, so that the gate fails only for new ones")
    .argument("[paths...]", "the files, folders or globs to record; the entries of others stay (default: .)")
    .optionsGroup("Baseline:")
    .option("--baseline <file>", "the file to write (default: .gaussdb-lint-baseline.json)")
    .option("--prune", "only take out what is no longer found")
    .action(baseline);
  addFileFlags(command);
}

async function baseline(paths: string[], flags: BaselineFlags): Promise<void> {
  const progress = new ProgressLine();
  const options = { baseline: flags.baseline, prune: flags.prune, onProgress: progress.update };
  const update = await progress.during(() => updateBaseline(openProject(flags, paths), options));
  const { path, total, added, removed, faults } = update;
  if (update.checkedFiles === 0) await tell(NO_FILES);
  for (const fault of faults) await tell(`${fault.path}: ${fault.message} A baseline cannot hide this.`);
  const summary = `${path} holds ${counted(total, "finding")}: ${added} added, ${removed} removed.`;
  await writeTo(process.stdout, [safeLine(summary)]);
  process.exitCode = faults.length === 0 ? PASSED : FAILED;
}
