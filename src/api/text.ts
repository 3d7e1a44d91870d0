import type { SettingsOptions } from "../config/path-settings.js";
import { convertedBytes } from "../engine/fix.js";
import { Project } from "../engine/project.js";
import type { FailOn } from "../engine/result.js";
import { type FileListener, type GatedResult, Run } from "../engine/run.js";
import { type Result, toResult } from "./results.js";

export interface TextOptions extends SettingsOptions {
  /**
   * The file that the text stands for. With it, the project's config and baseline apply and its other files are known.
   * Without it, nothing is read from disk but a config that is named.
   */
  readonly path?: string;
  readonly cwd?: string;
  readonly config?: string | false;
  readonly failOn?: FailOn;
}

export interface FixTextResult extends Result {
  /** The GaussDB version. */
  readonly text: string;
}

/** Checks SQL that is held in memory. */
export async function checkText(sql: string, options: TextOptions = {}): Promise<Result> {
  return toResult(await runOn(sql, options), {});
}

/** Converts SQL that is held in memory. Nothing is written. */
export async function fixText(sql: string, options: TextOptions = {}): Promise<FixTextResult> {
  let text = sql;
  const run = await runOn(sql, options, (file) => {
    const bytes = file.edits.length > 0 ? convertedBytes(file) : undefined;
    if (bytes) text = Buffer.from(bytes).toString();
  });
  return toResult(run, { text });
}

function runOn(sql: string, options: TextOptions, onFile?: FileListener): Promise<GatedResult> {
  const { path, failOn } = options;
  const standsAlone = path === undefined;
  const project = new Project({ ...options, config: options.config ?? (standsAlone ? false : undefined) });
  const content = { bytes: Buffer.from(sql), encoding: "utf-8", path };
  return new Run(project, { content, failOn, baseline: standsAlone ? false : undefined }).check(onFile);
}
