import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { displayPath, isWithin, UsageError, writeAtomically } from "../files/index.js";
import type { Finding } from "../finding.js";
import { countFindings } from "./baseline.js";
import { type BaselineEntries, formatBaselineFile, readBaselineFile } from "./baseline-file.js";
import { isFileFault } from "./file-faults.js";
import type { Project } from "./project.js";
import { type GateOptions, Run } from "./run.js";

export interface BaselineOptions extends Pick<GateOptions, "onProgress"> {
  readonly baseline?: string;
  /** Only takes out what is no longer found. */
  readonly prune?: boolean;
}

export interface BaselineUpdate {
  /** Relative to the working directory. */
  readonly path: string;
  readonly checkedFiles: number;
  readonly total: number;
  readonly added: number;
  readonly removed: number;
  /** About the files that could not be read. Their entries stay as they were. */
  readonly faults: readonly Finding[];
}

/** Records the findings of the named paths. The entries of other paths stay. */
export async function updateBaseline(project: Project, options: BaselineOptions): Promise<BaselineUpdate> {
  const file = project.baselinePath(options.baseline);
  const path = displayPath(project.cwd, file);
  const exists = existsSync(file);
  if (options.prune && !exists) throw new UsageError(`There is no baseline to prune: ${path} does not exist.`);
  const before: BaselineEntries = exists ? readBaselineFile(file, path) : new Map();

  const found: BaselineEntries = new Map();
  const unread: string[] = [];
  const run = new Run(project, { baseline: false, onProgress: options.onProgress });
  const { files } = await run.check(({ input, result }, fingerprints) => {
    if (result.findings.some(isFileFault)) unread.push(input.file);
    else found.set(displayPath(project.root, input.file), countFindings(result, fingerprints));
  });

  const { namedPaths } = project;
  const after: BaselineEntries = new Map();
  for (const [key, counts] of before) {
    const holdsIt = (folder: string): boolean => isWithin(folder, resolve(project.root, key));
    if (!namedPaths.some(holdsIt) || unread.some(holdsIt)) after.set(key, counts);
  }
  for (const [key, counts] of found) after.set(key, options.prune ? inCommon(counts, before.get(key)) : counts);
  writeAtomically(file, Buffer.from(formatBaselineFile(after)));

  const kept = totalOf([...after].map(([key, counts]) => inCommon(counts, before.get(key))));
  const total = totalOf(after.values());
  const faults = files.flatMap(({ findings }) => findings.filter(isFileFault));
  return {
    path,
    checkedFiles: files.length,
    total,
    added: total - kept,
    removed: totalOf(before.values()) - kept,
    faults,
  };
}

function inCommon(counts: ReadonlyMap<string, number>, others?: ReadonlyMap<string, number>): Map<string, number> {
  const smaller = [...counts].map(([key, count]) => [key, Math.min(count, others?.get(key) ?? 0)] as const);
  return new Map(smaller.filter(([, count]) => count > 0));
}

function totalOf(files: Iterable<ReadonlyMap<string, number>>): number {
  return [...files].flatMap((counts) => [...counts.values()]).reduce((sum, count) => sum + count, 0);
}
