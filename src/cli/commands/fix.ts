import { type Command, Option } from "commander";
import type { CheckedFile } from "../../engine/file-checker.js";
import { convertedBytes, fixFiles, type Output } from "../../engine/fix.js";
import { patchOf } from "../../engine/patch.js";
import type { Run } from "../../engine/run.js";
import { displayPath, UsageError } from "../../files/index.js";
import { type FixOutcome, FORMATS } from "../../report/index.js";
import { counted } from "../../report/summary.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, addGateFlags, addOutputFlags } from "../flags.js";
import { tell } from "../messages.js";
import { ProgressLine } from "../progress.js";
import { report, type RunFlags, STANDARD_INPUT, startRun } from "../run-command.js";
import { writeTo } from "../streams.js";

interface FixFlags extends RunFlags {
  readonly inPlace?: boolean;
  readonly diff?: boolean;
  readonly check?: boolean;
  readonly failOnChange?: boolean;
}

export function addFix(program: Command): void {
  const command = program
    .command("fix")
    .description("write the GaussDB version of each file, and report as check does")
    .argument("[paths...]", "files, folders or globs; - converts standard input to standard output (default: .)")
    .optionsGroup("Writing:")
    .addOption(new Option("--in-place", "replace the inputs, and write no copies").conflicts("outDir"))
    .addOption(new Option("--diff", "print the conversions as a patch, and write nothing").conflicts("check"))
    .option("--check", "write nothing, and fail if a copy is stale or missing")
    .option("--fail-on-change", "also fail when a file had to be written, as a commit hook should")
    .action(fix);
  addOutputFlags(addGateFlags(addFileFlags(command)), FORMATS);
}

async function fix(paths: string[], flags: FixFlags): Promise<void> {
  const isFilter = paths.includes(STANDARD_INPUT) || flags.stdinFilename !== undefined;
  if (isFilter && (flags.inPlace || flags.check)) {
    throw new UsageError("Standard input is converted to standard output, so --in-place and --check do not apply.");
  }
  const progress = new ProgressLine();
  const run = await startRun(paths, flags, progress);
  const passed = await (flags.diff || isFilter ? preview : write)(run, flags, progress);
  process.exitCode = passed ? PASSED : FAILED;
}

/** The SQL or the patch takes standard output, so the findings go to standard error. */
async function preview(run: Run, flags: FixFlags, progress: ProgressLine): Promise<boolean> {
  const chunks: Uint8Array[] = [];
  let changedFiles = 0;
  const collect = (file: CheckedFile): void => {
    const chunk = flags.diff ? patchOf(file) : convertedBytes(file);
    if (chunk) chunks.push(chunk);
    if (file.edits.length > 0) changedFiles++;
  };
  const result = await progress.during(() => run.check(collect));
  await writeTo(process.stdout, chunks);
  await report(result, flags, { fixed: { changedFiles, destination: "preview" }, stream: process.stderr });
  return result.passed && !(flags.failOnChange && changedFiles > 0);
}

async function write(run: Run, flags: FixFlags, progress: ProgressLine): Promise<boolean> {
  const { inPlace, check: dryRun } = flags;
  const result = await progress.during(() => fixFiles(run, { inPlace, dryRun }));
  await report(result, flags, { fixed: dryRun ? undefined : outcomeOf(run, result.outputs, flags) });

  const outdated = result.outputs.filter(({ was }) => was !== "current");
  if (outdated.length === 0 || !(dryRun || flags.failOnChange)) return result.passed;
  const files = counted(outdated.length, "file");
  const lines = outdated.map(({ path, was }) => `${dryRun ? was : "written"}: ${path}`);
  for (const line of lines) await tell(line);
  await tell(dryRun ? `${files} out of date. Run fix without --check.` : `${files} written, to review and stage.`);
  return false;
}

function outcomeOf({ project }: Run, outputs: readonly Output[], { inPlace }: FixFlags): FixOutcome {
  return {
    changedFiles: outputs.filter(({ converted }) => converted).length,
    destination: inPlace ? "in-place" : { folder: displayPath(project.cwd, project.outDir()) },
  };
}
