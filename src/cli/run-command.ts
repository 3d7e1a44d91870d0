import { join, resolve } from "node:path";
import type { Content } from "../engine/inputs.js";
import { realPath } from "../engine/real-paths.js";
import { withoutMinorFindings } from "../engine/result.js";
import { type GatedResult, Run } from "../engine/run.js";
import { UsageError } from "../files/errors.js";
import { type FixOutcome, type Format, formatResult } from "../report/index.js";
import { textSummary } from "../report/text.js";
import { type FileFlags, type GateFlags, openProject, type OutputFlags } from "./flags.js";
import { NO_FILES, tell } from "./messages.js";
import type { ProgressLine } from "./progress.js";
import { standardOutput } from "./standard-output.js";
import { appearanceOf, readStandardInput, writeTo, writeToFile } from "./streams.js";

export type RunFlags = FileFlags & GateFlags & OutputFlags<Format>;

export const STANDARD_INPUT = "-";

/** Sets up the run that `check`, `fix` and the like have in common. */
export async function startRun(paths: readonly string[], flags: RunFlags, progress: ProgressLine): Promise<Run> {
  const { failOn, baseline, since, changedLines, skipGenerated, stdinFilename } = flags;
  const readsInput = paths.includes(STANDARD_INPUT) || stdinFilename !== undefined;
  if (readsInput && paths.some((path) => path !== STANDARD_INPUT)) {
    throw new UsageError("Standard input cannot be read together with other paths.");
  }
  if (readsInput && since !== undefined) throw new UsageError("--since cannot be used with standard input.");

  const project = openProject(flags, readsInput ? [stdinFilename ?? "."] : paths);
  const content: Content | undefined = readsInput
    ? { bytes: await readStandardInput(), path: stdinFilename }
    : undefined;
  const onProgress = progress.update;
  const threads = { workerFile: join(__dirname, "worker.js"), count: flags.threads };
  const run = new Run(project, { failOn, baseline, since, changedLines, skipGenerated, content, onProgress, threads });
  if (flags.output !== undefined) refuseInputAsOutput(run, flags.output);
  if (since !== undefined && !run.changes) await tell(`The config changed since ${since}, so every file is checked.`);
  return run;
}

export interface ReportOptions {
  readonly fixed?: FixOutcome;
  /** Where the report goes when no file is named. */
  readonly stream?: NodeJS.WriteStream;
}

export async function report(result: GatedResult, flags: RunFlags, options: ReportOptions = {}): Promise<void> {
  const { format, output, since, codeScanningLimits, sarifCategory: category } = flags;
  const { fixed, stream = standardOutput() } = options;
  if (result.files.length === 0) {
    await tell(since === undefined ? NO_FILES : `No SQL files changed since ${since}.`);
    if (format === "text" && output === undefined) return;
  }
  const shown = flags.quiet ? withoutMinorFindings(result) : result;
  const appearance = output === undefined ? appearanceOf(stream) : {};
  const formatOptions = { failOn: result.failOn, fixed, codeScanningLimits, category };
  const chunks = formatResult(shown, format, { ...formatOptions, ...appearance });
  if (output === undefined) return writeTo(stream, chunks);
  writeToFile(output, chunks);
  // A CI log should say why its job failed.
  await writeTo(process.stderr, [textSummary(shown, { ...formatOptions, ...appearanceOf(process.stderr) })]);
}

function refuseInputAsOutput({ named }: Run, output: string): void {
  const real = realPath(resolve(output));
  if (named.some(({ file, problem }) => problem === undefined && realPath(file) === real)) {
    throw new UsageError(`--output ${output} is an input, and would be overwritten.`);
  }
}
