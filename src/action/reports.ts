import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { realPath } from "../engine/real-paths.js";
import { withoutMinorFindings } from "../engine/result.js";
import type { GatedResult, Run } from "../engine/run.js";
import { UsageError, writeAtomically } from "../files/index.js";
import { type Format, type FormatOptions, formatResult } from "../report/index.js";
import type { Checkout } from "./checkout.js";
import { type Job, temporaryFolder } from "./job.js";
import type { Log } from "./log.js";

/** GitHub shows no more of each level for a step. */
const MAX_ANNOTATIONS = 10;
/** GitHub drops a larger summary whole. */
const MAX_SUMMARY_BYTES = 1024 * 1024;

/** The result with its paths as GitHub wants them: from the repository's root, not from the working directory. */
export function fromRepositoryRoot(result: GatedResult, checkout: Checkout): GatedResult {
  if (checkout.cwd === checkout.root) return result;
  const moved = <Place extends { path: string }>(place: Place): Place => ({
    ...place,
    path: checkout.pathOf(place.path),
  });
  const files = result.files.map((file) => ({
    ...moved(file),
    findings: file.findings.map((finding) => ({ ...moved(finding), related: finding.related?.map(moved) })),
  }));
  return { ...result, files };
}

/** Annotates the findings, and writes the summary. `failures` are the other reasons for which the step fails. */
export function publish({ inputs, log }: Job, gated: GatedResult, failures: readonly string[]): void {
  const result = inputs.quiet ? withoutMinorFindings(gated) : gated;
  const { failOn } = result;
  process.stdout.write(render(result, "github", { failOn, maxAnnotations: MAX_ANNOTATIONS }));
  const alarm = failures.map((failure) => `> [!CAUTION]\n> This step fails: ${failure}.\n\n`).join("");
  const notes = notesOf(log);
  const maxBytes = MAX_SUMMARY_BYTES - Buffer.byteLength(alarm + notes);
  const report = render(result, "markdown", { failOn, maxBytes });
  // The notes go before the first list of findings, which can be long.
  const place = report.includes("\n### ") ? report.indexOf("\n### ") : report.length;
  appendToSummary(alarm + report.slice(0, place) + notes + report.slice(place));
}

export function publishTrouble(log: Log): void {
  appendToSummary(`## gaussdb-lint\n\n**Failed:** the check could not be completed.\n${notesOf(log)}`);
}

/** Writes the SARIF of a full scan, and returns it with its absolute path. */
export function writeSarif(job: Job, scan: Run, result: GatedResult): { file: string; content: string } {
  const { sarifFile = join(temporaryFolder(), "gaussdb-lint.sarif") } = job.inputs;
  const content = render(result, "sarif", { codeScanningLimits: true, category: categoryOf(job) });
  return { file: writeReport(job, scan, "sarif-file", sarifFile, content), content };
}

/** Writes the report that the `output` input asks for, if it does. */
export function writeOutput(job: Job, scan: Run, gated: GatedResult): void {
  const { output, format, quiet } = job.inputs;
  if (output === undefined) return;
  const options = { failOn: gated.failOn, category: categoryOf(job) };
  writeReport(job, scan, "output", output, render(quiet ? withoutMinorFindings(gated) : gated, format, options));
}

/** An upload closes the alerts of its category that it lacks, so each set of files gets a category of its own. */
function categoryOf({ inputs, checkout, project }: Job): string {
  const parts = project.namedPaths.map((path) => checkout.pathOf(path)).sort();
  return inputs.sarifCategory ?? (parts.includes(".") ? "gaussdb-lint" : `gaussdb-lint/${parts.join(",")}`);
}

function writeReport({ checkout }: Job, scan: Run, input: string, path: string, content: string): string {
  const file = checkout.writable(path, input);
  const real = realPath(file);
  if (scan.named.some(({ file, problem }) => problem === undefined && realPath(file) === real)) {
    throw new UsageError(`${input} ${path} is one of the checked files, and would be overwritten.`);
  }
  writeAtomically(file, Buffer.from(content));
  return file;
}

function render(result: GatedResult, format: Format, options: FormatOptions): string {
  return [...formatResult(result, format, options)].join("");
}

function notesOf({ items }: Log): string {
  return `\n### About this run\n\n${items.join("")}`;
}

function appendToSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, markdown);
}
