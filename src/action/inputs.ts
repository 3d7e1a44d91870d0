import { join } from "node:path";
import { getInput, getMultilineInput } from "@actions/core";
import { FAIL_ON_VALUES, PRESETS } from "../config/config.js";
import { requireParameter } from "../config/parameters.js";
import { MOST_THREADS, requireNumber, requireOneOf } from "../config/values.js";
import type { ProjectOptions } from "../engine/project.js";
import type { RunOptions } from "../engine/run.js";
import { UsageError } from "../files/errors.js";
import { type Format, FORMATS } from "../report/index.js";

const SCOPES = ["changed-files", "changed-lines", "all"] as const;
const FIX_MODES = ["off", "write", "commit", "suggest", "check"] as const;

export interface Inputs {
  readonly workingDirectory: string;
  readonly project: ProjectOptions;
  readonly gate: Pick<RunOptions, "failOn" | "baseline" | "skipGenerated" | "threads">;
  readonly scope: (typeof SCOPES)[number];
  readonly since?: string;
  readonly minReadiness?: number;
  readonly quiet: boolean;
  readonly format: Format;
  readonly output?: string;
  readonly sarifFile?: string;
  readonly sarifCategory?: string;
  readonly uploadSarif: boolean;
  readonly fix: (typeof FIX_MODES)[number];
  readonly inPlace: boolean;
  readonly failOnChange: boolean;
  readonly token?: string;
  readonly commitToken?: string;
}

/** Throws a UsageError that names the input at fault. */
export function readInputs(): Inputs {
  const inputs: Inputs = {
    workingDirectory: text("working-directory") ?? ".",
    project: {
      paths: getMultilineInput("paths").filter((path) => path !== ""),
      config: fileOrNone("config"),
      deployment: text("deployment"),
      gaussVersion: text("gauss-version"),
      preset: choice("preset", PRESETS),
      parameters: assignments("set"),
      encoding: text("encoding"),
      outDir: text("out-dir"),
    },
    gate: {
      failOn: choice("fail-on", FAIL_ON_VALUES),
      baseline: fileOrNone("baseline"),
      skipGenerated: flag("skip-generated"),
      threads: { workerFile: join(__dirname, "worker.js"), count: count("threads", MOST_THREADS) },
    },
    scope: choice("scope", SCOPES) ?? "changed-files",
    since: text("since"),
    minReadiness: percentage("min-readiness"),
    quiet: flag("quiet"),
    format: choice("format", FORMATS) ?? "text",
    output: text("output"),
    sarifFile: text("sarif-file"),
    sarifCategory: text("sarif-category"),
    uploadSarif: flag("upload-sarif", true),
    // YAML 1.1 tools read a bare `off` as false.
    fix: text("fix") === "false" ? "off" : (choice("fix", FIX_MODES) ?? "off"),
    inPlace: flag("in-place"),
    failOnChange: flag("fail-on-change"),
    token: text("token"),
    commitToken: text("commit-token"),
  };
  if (inputs.inPlace && inputs.project.outDir !== undefined) {
    throw new UsageError("in-place writes no copies, so it cannot be used with out-dir.");
  }
  return inputs;
}

/** The tokens, even when another input is at fault. */
export function readTokens(): string[] {
  return [text("token"), text("commit-token")].filter((token) => token !== undefined);
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function choice<Value extends string>(name: string, allowed: readonly Value[]): Value | undefined {
  const value = text(name);
  return value === undefined ? undefined : requireOneOf(name, value, allowed);
}

function flag(name: string, whenEmpty = false): boolean {
  return (choice(name, ["true", "false"]) ?? String(whenEmpty)) === "true";
}

function count(name: string, most: number): number | undefined {
  const value = text(name);
  if (value === undefined) return undefined;
  if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
  throw new UsageError(`${name} cannot be ${JSON.stringify(value)}. It takes a whole number from 1 to ${most}.`);
}

function percentage(name: string): number | undefined {
  const value = text(name);
  return value === undefined ? undefined : requireNumber(name, value.replace(/%$/, ""), 100);
}

function fileOrNone(name: string): string | false | undefined {
  const value = text(name);
  return value === "false" ? false : value;
}

function assignments(name: string): Record<string, string> {
  const lines = getMultilineInput(name).filter((line) => line !== "");
  return Object.fromEntries(
    lines.map((line) => {
      const [, parameter, value] = /^([^=]+?)\s*=\s*(.*)$/.exec(line) ?? [];
      if (parameter !== undefined && value !== undefined) return [requireParameter(parameter).name, value];
      throw new UsageError(`${name} takes one NAME=VALUE on each line, not ${JSON.stringify(line)}.`);
    }),
  );
}
