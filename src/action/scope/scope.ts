import { resolve } from "node:path";
import type { Changes } from "../../engine/changed-lines.js";
import { changesSince, configMatcher } from "../../engine/changes-since.js";
import { realPath } from "../../engine/real-paths.js";
import { type RunResult, summarize } from "../../engine/result.js";
import type { Run } from "../../engine/run.js";
import { isSqlPath, isWithin } from "../../files/index.js";
import { LEVELS } from "../../finding.js";
import { describeCounts, levelCounts } from "../../report/summary.js";
import type { Job } from "../job.js";
import { type ChangedFile, changedFiles, type Diff, touchedPaths } from "./changed-files.js";
import { changesOf } from "./changes.js";

/** What the gate and the annotations cover. */
export interface Scope {
  readonly diff: Diff;
  readonly hasNewConfig: boolean;
  /** Missing when every file is covered. */
  readonly changes?: Changes;
}

/** Decides the scope, and says what it is and why. */
export async function findScope(job: Job): Promise<Scope> {
  const diff = await changedFiles(job.github, job.event);
  const hasNewConfig = warnOfNewSettings(job, diff.files ?? []);
  return { diff, hasNewConfig, changes: await narrowing(job, diff, hasNewConfig) };
}

async function narrowing(job: Job, { files, doubt }: Diff, hasNewConfig: boolean): Promise<Changes | undefined> {
  const { inputs, project, revision, log } = job;
  const everything = (reason: string, level: "info" | "warn" = "info"): undefined =>
    void log[level](`Every file is checked, because ${reason}.`);
  const narrowed = (changes: Changes): Changes => {
    const part = inputs.scope === "changed-lines" ? "lines" : "files";
    log.info(`The gate and the annotations cover only the changed ${part}. The SARIF covers every file.`);
    return changes;
  };

  if (inputs.scope === "all") return everything("the scope is all");
  if (inputs.since !== undefined) {
    const changes = changesSince(project, inputs.since);
    return changes ? narrowed(changes) : everything("the config changed");
  }
  if (doubt) return everything(doubt.reason, doubt.isFailure ? "warn" : "info");
  if (!revision) return everything("the checkout is not the commit that started this run");
  if (hasNewConfig) return everything("the config changed");
  const [absent] = job.checkout.lacking(
    project,
    files.filter(isPresentSql).map(({ filename }) => filename),
  );
  if (absent !== undefined) return everything(`the checkout lacks the changed file ${absent}`, "warn");
  return narrowed(await changesOf(job, files));
}

/** A change can pass itself by editing what it is judged by. Returns whether the config is among its files. */
function warnOfNewSettings({ inputs, checkout, project, log }: Job, files: readonly ChangedFile[]): boolean {
  const touched = touchedPaths(files).map((path) => resolve(checkout.root, path));
  const { baseline } = inputs.gate;
  const baselineFile = baseline === false ? undefined : project.baselinePath(baseline);
  const baselineNames = baselineFile === undefined ? [] : [baselineFile, realPath(baselineFile)];
  const edited = {
    config: inputs.project.config === false ? [] : touched.filter(configMatcher(project)),
    baseline: touched.filter((file) => baselineNames.includes(file)),
  };
  for (const [what, changed] of Object.entries(edited)) {
    const paths = changed.map((file) => checkout.pathOf(file));
    if (paths.length > 0) log.warn(`This change edits the ${what} that it is judged by. Review:`, paths);
  }
  return edited.config.length > 0;
}

/** Names the changed SQL files that the run passes over, since a line in .gitignore is enough to hide one. */
export function tellOfSkippedFiles({ checkout, project, log }: Job, { files = [] }: Diff, run: Run): void {
  const checked = new Set(run.named.flatMap(({ file, problem }) => (problem ? [file] : [file, realPath(file)])));
  const paths = files
    .filter(isPresentSql)
    .map(({ filename }) => filename)
    .filter((path) => {
      const file = resolve(checkout.root, path);
      return isWithin(checkout.cwd, file) && project.placeOf(file) !== "output" && !checked.has(file);
    });
  if (paths.length > 0)
    log.info("Changed but not checked, because of paths, the config, .gitignore or a sparse checkout:", paths);
}

export function tellOfOtherFindings({ log }: Job, whole: RunResult, gated: RunResult): void {
  const others = levelCounts(summarize(whole));
  const covered = levelCounts(summarize(gated));
  for (const level of LEVELS) others[level] -= covered[level];
  if (LEVELS.some((level) => others[level] > 0)) log.info(`Outside the scope: ${describeCounts(others)}.`);
}

function isPresentSql({ filename, status }: ChangedFile): boolean {
  return status !== "removed" && isSqlPath(filename);
}
