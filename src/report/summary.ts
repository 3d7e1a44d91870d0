import type { Settings } from "../config/settings.js";
import { type FailOn, passesGate, type RunResult, summarize, type Summary } from "../engine/result.js";
import type { Level } from "../finding.js";
import { WORST_FIRST } from "./findings.js";
import type { FixOutcome, FormatOptions } from "./options.js";

/** The words that end a report. */
export interface Verdict {
  readonly passed: boolean;
  readonly word: "Passed" | "Failed";
  /** `2 errors and 1 note in 1 of 3 files (12 statements).` */
  readonly counts: string;
  /** A sentence each: the gate, conversions, the baseline, the target. */
  readonly details: readonly string[];
}

/** Marks up a command or a path for the format at hand. */
export type CodeStyle = (text: string) => string;

export function verdictOf(result: RunResult, { failOn = "error", fixed }: FormatOptions, code: CodeStyle): Verdict {
  const summary = summarize(result);
  const passed = passesGate(result, failOn);
  const details = [
    gateSentence(failOn, code),
    fixed ? fixedSentence(summary, fixed, code) : fixableSentence(summary, code),
    result.baselined ? `The baseline hides ${counted(result.baselined, "more finding")}.` : "",
    result.quieted ? `${code("--quiet")} hides ${counted(result.quieted, "more finding")}.` : "",
    targetSentence(result.settings, code),
  ];
  const counts = countsSentence(result, summary);
  return { passed, word: passed ? "Passed" : "Failed", counts, details: details.filter((detail) => detail !== "") };
}

export function levelCounts({ errors, warnings, notes }: Summary): Record<Level, number> {
  return { error: errors, warning: warnings, note: notes };
}

/** `2 errors and 1 note` */
export function describeCounts(counts: Readonly<Record<Level, number>>): string {
  const parts = WORST_FIRST.filter((level) => counts[level] > 0).map((level) => counted(counts[level], level));
  return parts.length === 0 ? "no findings" : listed(parts);
}

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `12,345`. `toLocaleString` would load the locale data at every start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

function countsSentence({ files }: RunResult, summary: Summary): string {
  if (files.length === 0) return "no SQL files were checked.";
  const affected = files.filter(({ findings }) => findings.length > 0).length;
  const share = affected > 0 && affected < files.length ? `${grouped(affected)} of ` : "";
  const scope = `${share}${counted(files.length, "file")} (${counted(summary.statements, "statement")})`;
  return `${describeCounts(levelCounts(summary))} in ${scope}.`;
}

function gateSentence(failOn: FailOn, code: CodeStyle): string {
  const fails = { error: "", warning: "fails on warnings too", note: "fails on any finding", never: "is off" }[failOn];
  return fails && `The gate ${fails} (${code(`--fail-on ${failOn}`)}).`;
}

function fixableSentence(summary: Summary, code: CodeStyle): string {
  return summary.fixable === 0 ? "" : `${code("gaussdb-lint fix")} converts ${fixableShare(summary)}.`;
}

function fixedSentence(summary: Summary, { changedFiles, destination }: FixOutcome, code: CodeStyle): string {
  // --quiet and the baseline can hide every finding that was converted.
  const what = (summary.fixable > 0 ? `${fixableShare(summary)} in ` : "") + counted(changedFiles, "file");
  const converted = changedFiles === 0 ? "Nothing was converted" : `Converted ${what}`;
  if (destination === "preview") return `${converted}; no file was written.`;
  if (destination === "in-place") return changedFiles === 0 ? `${converted}.` : `${converted}, in place.`;
  return summary.files === 0 ? "" : `${converted}; the GaussDB versions are in ${code(destination.folder)}.`;
}

function fixableShare({ errors, warnings, notes, fixable }: Summary): string {
  const total = errors + warnings + notes;
  return fixable === total ? counted(total, "finding") : `${grouped(fixable)} of ${counted(total, "finding")}`;
}

function targetSentence({ target, assumed }: Settings, code: CodeStyle): string {
  const flags = [assumed.deployment && "--deployment", assumed.version && "--gauss-version"];
  const missing = flags.filter((flag) => flag !== false);
  if (missing.length === 0) return `Target: ${target.label}.`;
  const part = missing.length === 2 ? "" : assumed.deployment ? "deployment " : "version ";
  const how = `Choose it with ${listed(missing.map(code))}, or in ${code(".gaussdb-lint.yml")}.`;
  return `Target: ${target.label} (${part}assumed). ${how}`;
}
