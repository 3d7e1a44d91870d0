import { Settings } from "../../src/config/settings.js";
import type { FileResult, RunResult } from "../../src/engine/result.js";
import type { Finding } from "../../src/finding.js";
import { type Format, type FormatOptions, formatResult } from "../../src/report/index.js";
import { LineIndex } from "../../src/source/line-index.js";

/** A finding to make up: at the first place where the file has `at`, or at a span. */
export interface Mark extends Partial<Finding> {
  at: string | { start: number; end: number };
  /** Gives it a fix that writes this in its place. */
  becomes?: string;
}

export function file(path: string, text: string, ...marks: (Mark | Mark[])[]): FileResult {
  const lines = new LineIndex(text);
  const findings = marks.flat().map(({ at, becomes, ...given }): Finding => {
    const span = typeof at === "string" ? { start: text.indexOf(at), end: text.indexOf(at) + at.length } : at;
    if (span.start < 0) throw new Error(`${path} does not hold ${at}`);
    const region = lines.region(span);
    const { problem = "It is LONG.", consequence = "It holds less.", advice = "Use TEXT." } = given;
    return {
      rule: "long_support",
      level: "warning",
      message: `${problem} ${consequence} ${advice}`,
      path,
      ...region,
      fixable: becomes !== undefined,
      problem,
      consequence,
      advice,
      parameter: { name: "long_support", value: "text" },
      replacements: becomes === undefined ? undefined : [{ ...region, text: becomes }],
      ...given,
    };
  });
  return { path, statements: 1, findings, lines };
}

export function run(...files: FileResult[]): RunResult {
  return { settings: new Settings([{ parameters: { deployment_type: "distributed", gauss_version: "8.1" } }]), files };
}

export function render(result: RunResult, format: Format, options?: FormatOptions) {
  return [...formatResult(result, format, options)].join("");
}

/** A file with a finding on each line: the notes first, the errors last. */
export function crowded(notes: number, errors: number, more: Partial<Mark> = {}) {
  const marks = Array.from({ length: notes + errors }, (_, index): Mark => {
    return { at: { start: index * 8 + 2, end: index * 8 + 6 }, level: index < notes ? "note" : "error", ...more };
  });
  return file("many.sql", "a LONG,\n".repeat(marks.length), marks);
}
