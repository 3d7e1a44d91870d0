import { existsSync } from "node:fs";
import { displayPath } from "../files/index.js";
import type { Finding } from "../finding.js";
import { type BaselineEntries, readBaselineFile } from "./baseline-file.js";
import type { Fingerprints } from "./baseline-fingerprints.js";
import { isFileFault } from "./file-faults.js";
import type { Project } from "./project.js";
import type { FileResult } from "./result.js";

/** The baseline that a run uses. One that is named must exist; the usual one need not. */
export function openBaseline(project: Project, named: string | false | undefined): BaselineEntries | undefined {
  if (named === false) return undefined;
  const file = project.baselinePath(named);
  if (named === undefined && !existsSync(file)) return undefined;
  return readBaselineFile(file, displayPath(project.cwd, file));
}

/** The findings beyond those that are recorded. Of identical ones, the last are taken to be new. */
export function newFindings(
  result: FileResult,
  fingerprints: Fingerprints,
  recorded: ReadonlyMap<string, number>,
): Finding[] {
  const remaining = new Map(recorded);
  return result.findings.filter((finding) => {
    const key = keyOf(finding, result, fingerprints);
    const count = key === undefined ? 0 : (remaining.get(key) ?? 0);
    if (key !== undefined && count > 0) remaining.set(key, count - 1);
    return count === 0;
  });
}

export function countFindings(result: FileResult, fingerprints: Fingerprints): Map<string, number> {
  const counts = new Map<string, number>();
  for (const finding of result.findings) {
    const key = keyOf(finding, result, fingerprints);
    if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** Nothing for a finding that no baseline may hide. */
function keyOf(finding: Finding, { lines }: FileResult, fingerprints: Fingerprints): string | undefined {
  return lines && !isFileFault(finding) ? `${finding.rule} ${fingerprints.of(finding, lines)}` : undefined;
}
