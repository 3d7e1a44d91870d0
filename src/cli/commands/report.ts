import type { Command } from "commander";
import type { Content } from "../../engine/inputs.js";
import type { Run } from "../../engine/run.js";
import { assess } from "../../readiness/assess.js";
import { formatAssessment, REPORT_FORMATS, type ReportFormat } from "../../readiness/formats/index.js";
import { gateSentence } from "../../readiness/formats/wording.js";
import { describeReadiness } from "../../readiness/readiness.js";
import { survey } from "../../readiness/survey.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, addOutputFlags, addReadinessFlag } from "../flags.js";
import type { FileFlags, GateFlags, OutputFlags, ReadinessFlags } from "../flags.js";
import { NO_FILES, tell } from "../messages.js";
import { ProgressLine } from "../progress.js";
import { startRun } from "../run-command.js";
import { appearanceOf, writeTo, writeToFile } from "../streams.js";

type ReportFlags = FileFlags & OutputFlags<ReportFormat> & ReadinessFlags & { readonly compare: boolean };

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("say how much is ready, what blocks the rest, and which target is the least work")
    .argument("[paths...]", "files, folders or globs; - reads standard input (default: .)")
    .action(report);
  addOutputFlags(addReadinessFlag(addFileFlags(command)), REPORT_FORMATS).option(
    "--no-compare",
    "leave out the comparison of targets, which takes two more checks",
  );
}

/** What a run read from standard input, which cannot be read twice. */
export function contentOf({ named: [input] }: Run, { stdinFilename }: GateFlags = {}): Content | undefined {
  return input?.bytes && { bytes: input.bytes, path: stdinFilename };
}

async function report(paths: string[], flags: ReportFlags): Promise<void> {
  const { format, output, minReadiness, compare } = flags;
  const progress = new ProgressLine();
  const run = await startRun(paths, { ...flags, format: "text", baseline: false }, progress);
  if (run.inputs.length === 0) await tell(NO_FILES);

  const options = { content: contentOf(run), onProgress: progress.update, minReadiness, compare };
  const surveyed = await progress.during(() => survey(run.project, options));
  const assessment = await progress.during(() => assess(surveyed, options));
  if (output === undefined) {
    await writeTo(process.stdout, formatAssessment(assessment, surveyed, format, appearanceOf(process.stdout)));
  } else {
    writeToFile(output, formatAssessment(assessment, surveyed, format, {}));
    await tell(`${gateSentence(assessment) ?? describeReadiness(assessment.readiness)} The report is in ${output}.`);
  }
  process.exitCode = assessment.gate.passed ? PASSED : FAILED;
}
