import { resolve } from "node:path";
import type { Changes } from "../../engine/changed-lines.js";
import { changesSince, configMatcher } from "../../engine/changes-since.js";
import { realPath } from "../../engine/real-paths.js";
import type { Run } from "../../engine/run.js";
import { isSqlPath, isWithin } from "../../files/index.js";
import type { Job } from "../job.js";
import { type ChangedFile, changedFiles, type Diff, touchedPaths } from "./changed-files.js";
import { changesOf } from "./changes.js";

/** What the gate and the annotations cover. */
export interface Scope {
  readonly diff: Diff;
  /** Missing when every file is covered. */
  readonly changes?: Changes;
}

/** Decides the scope, and says what it is and why. */
export async function findScope(job: Job): Promise<Scope> {
  const diff = await changedFiles(job.github, job.event);
  const hasNewConfig = warnOfNewSettings(job, diff.files ?? []);
  return { diff, changes: await narrowing(job, diff, hasNewConfig) };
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
  const skipped = files.filter(({ filename, status }) => {
    const file = resolve(checkout.root, filename);
    const isExpected = isSqlPath(filename) && isWithin(checkout.cwd, file) && project.placeOf(file) !== "output";
    return isExpected && status !== "removed" && !checked.has(file);
  });
  if (skipped.length === 0) return;
  const paths = skipped.map(({ filename }) => filename);
  log.info("Changed but not checked, because of paths, the config, .gitignore or a sparse checkout:", paths);
}
