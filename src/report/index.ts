import { type RunResult, summarize } from "../engine/result.js";
import type { FormatOptions } from "./options.js";

export type { FixOutcome, FormatOptions } from "./options.js";

export const FORMATS = ["text", "json", "sarif", "github", "gitlab", "markdown"] as const;
export type Format = (typeof FORMATS)[number];

export function formatResult(result: RunResult, format: Format, options: FormatOptions = {}): Iterable<string> {
  const findings = result.files.flatMap((file) => file.findings);
  const { deployment, version } = result.settings.target;
  const report = { version: 1, target: { deployment, version }, findings, summary: summarize(result) };
  if (format === "json") return [`${JSON.stringify(report)}\n`];
  if (format !== "text" || options.maxBytes) throw new Error(`The ${format} format is not written yet.`);
  return findings.map(
    ({ path, line, column, level, rule, message }) => `${path}:${line}:${column}: ${level} ${rule}: ${message}\n`,
  );
}
