import { requireNumber, requireOneOf } from "../config/values.js";
import { Project, type ProjectOptions } from "../engine/project.js";
import { UsageError } from "../files/errors.js";
import { assess, type Assessment, type AssessOptions } from "../readiness/assess.js";
import { formatAssessment, REPORT_FORMATS, type ReportFormat } from "../readiness/formats/index.js";
import { type Survey, survey } from "../readiness/survey.js";
import type { FormatOptions } from "./results.js";

export type { ReportFormat };
export type Report = Assessment;

export interface ReportOptions extends ProjectOptions, Pick<AssessOptions, "minReadiness" | "compare" | "onProgress"> {}

/** The HTML page needs the files' text, which is no part of the public report. */
const surveys = new WeakMap<Report, Survey>();

/** Assesses readiness, as `gaussdb-lint report` does. Rejects with a UsageError where that exits with 2. */
export async function report(options: ReportOptions = {}): Promise<Report> {
  if (options.minReadiness !== undefined) requireNumber("minReadiness", String(options.minReadiness), 100);
  const surveyed = await survey(new Project(options), options);
  const assessment = await assess(surveyed, options);
  surveys.set(assessment, surveyed);
  return assessment;
}

/** A report as the command line prints it. It takes the very object that `report` returned. */
export function formatReport(result: Report, format: ReportFormat = "text", options: FormatOptions = {}): string {
  const surveyed = surveys.get(result);
  if (!surveyed) throw new UsageError("formatReport takes the object that report returned, not a copy of it.");
  return [...formatAssessment(result, surveyed, requireOneOf("format", format, REPORT_FORMATS), options)].join("");
}
