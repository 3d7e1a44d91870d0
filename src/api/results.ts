import { type Summary, summarize } from "../engine/result.js";
import type { GatedResult } from "../engine/run.js";
import { UsageError } from "../files/errors.js";
import type { Finding } from "../finding.js";
import { type Format, FORMATS, formatResult as formatRun } from "../report/index.js";
import { redactFinding } from "../report/redact.js";
import { requireOneOf } from "../config/values.js";

export interface Result {
  /** Whether the gate passes. */
  readonly passed: boolean;
  readonly target: { readonly deployment: string; readonly version: string };
  /** The paths of the files that were checked. */
  readonly files: readonly string[];
  /** By file, then by position. */
  readonly findings: readonly Finding[];
  readonly summary: Summary;
  /** How many more findings the baseline hides. */
  readonly baselined: number;
}

export interface FormatOptions {
  /** For `text`: use ANSI colours. */
  readonly color?: boolean;
  /** For `text`: the width to wrap prose to. */
  readonly columns?: number;
}

/** Reports need the files' text and the settings, which are no part of the public result. */
const runs = new WeakMap<Result, GatedResult>();

export function toResult<Extra extends object>(run: GatedResult, extra: Extra): Result & Extra {
  const { deployment, version } = run.settings.target;
  const result = {
    passed: run.passed,
    target: { deployment, version },
    files: run.files.map(({ path }) => path),
    findings: run.files.flatMap((file) => file.findings.map((finding) => redactFinding(finding, file))),
    summary: summarize(run),
    baselined: run.baselined ?? 0,
    ...extra,
  };
  runs.set(result, run);
  return result;
}

/** A result as the command line prints it. It takes the very object that a check or fix returned. */
export function formatResult(result: Result, format: Format = "text", { color, columns }: FormatOptions = {}): string {
  const run = runs.get(result);
  if (!run) throw new UsageError("formatResult takes the object that a check or fix returned, not a copy of it.");
  return [...formatRun(run, requireOneOf("format", format, FORMATS), { color, columns, failOn: run.failOn })].join("");
}
