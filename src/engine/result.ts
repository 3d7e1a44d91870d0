import type { Settings } from "../config/settings.js";
import { type Finding, isAtLeast, type Level } from "../finding.js";
import type { LineIndex } from "../source/line-index.js";

export interface FileResult {
  /** Relative to the working directory, with forward slashes. */
  readonly path: string;
  readonly statements: number;
  /** In source order. */
  readonly findings: readonly Finding[];
  /** The file's text, for code frames and fingerprints. Missing when it has no findings or could not be read. */
  readonly lines?: LineIndex;
  /** The file as it is on disk. Code scanning hashes that as UTF-8, whatever its encoding and byte-order mark. */
  readonly bytes?: () => Uint8Array;
}

export interface Summary {
  readonly files: number;
  readonly statements: number;
  readonly errors: number;
  readonly warnings: number;
  readonly notes: number;
  /** The findings that `fix` converts. */
  readonly fixable: number;
}

/** What a run found. Every reporter starts from one. */
export interface RunResult {
  /** The project-wide settings; a finding's `parameter` has the value for its own path. */
  readonly settings: Settings;
  readonly files: readonly FileResult[];
  /** How many more findings there are, which the baseline hides. */
  readonly baselined?: number;
  /** How many minor findings `--quiet` left out. */
  readonly quieted?: number;
}

/** The lowest level that fails the gate. */
export type FailOn = Level | "never";

export function passesGate({ files }: Pick<RunResult, "files">, failOn: FailOn): boolean {
  return failOn === "never" || !files.some(({ findings }) => findings.some(({ level }) => isAtLeast(level, failOn)));
}

/** The result with only its errors, and whatever else fails the gate. */
export function withoutMinorFindings<Result extends RunResult & { readonly failOn: FailOn }>(result: Result): Result {
  const threshold = result.failOn === "never" ? "error" : result.failOn;
  const files = result.files.map((file) => ({
    ...file,
    findings: file.findings.filter(({ level }) => isAtLeast(level, threshold)),
  }));
  return { ...result, files, quieted: findingCount(result.files) - findingCount(files) };
}

function findingCount(files: readonly FileResult[]): number {
  return files.reduce((count, { findings }) => count + findings.length, 0);
}

export function summarize({ files }: Pick<RunResult, "files">): Summary {
  const counts = { error: 0, warning: 0, note: 0 };
  let statements = 0;
  let fixable = 0;
  for (const file of files) {
    statements += file.statements;
    for (const finding of file.findings) {
      counts[finding.level]++;
      if (finding.fixable) fixable++;
    }
  }
  return {
    files: files.length,
    statements,
    errors: counts.error,
    warnings: counts.warning,
    notes: counts.note,
    fixable,
  };
}
