import { type Command, Option } from "commander";
import { FAIL_ON_VALUES, type Preset, PRESETS } from "../config/config.js";
import { requireParameter } from "../config/parameters.js";
import { MOST_THREADS, requireNumber, requireOneOf } from "../config/values.js";
import { Project } from "../engine/project.js";
import type { FailOn } from "../engine/result.js";
import { cacheFolder } from "../files/cache-files.js";
import { UsageError } from "../files/errors.js";
import { GAUSS_VERSIONS, OPENGAUSS } from "../target/versions.js";

export interface SettingsFlags {
  readonly config?: string | false;
  readonly deployment?: string;
  readonly gaussVersion?: string;
  readonly preset?: Preset;
  readonly set?: Readonly<Record<string, string>>;
}

export interface FileFlags extends SettingsFlags {
  readonly encoding?: string;
  readonly outDir?: string;
}

export interface OutputFlags<Format extends string> {
  readonly format: Format;
  readonly output?: string;
}

export interface ReadinessFlags {
  readonly minReadiness?: number;
}

export interface GateFlags {
  readonly failOn?: FailOn;
  readonly baseline?: string | false;
  readonly since?: string;
  readonly changedLines?: boolean;
  readonly skipGenerated?: boolean;
  readonly stdinFilename?: string;
  readonly quiet?: boolean;
  readonly threads?: number;
  readonly sarifCategory?: string;
  readonly codeScanningLimits?: boolean;
}

export function addParameterFlags(command: Command): Command {
  return command
    .optionsGroup("Settings:")
    .option("--deployment <type>", "distributed (default) or centralized")
    .option("--gauss-version <version>", `${GAUSS_VERSIONS.join(", ")} or ${OPENGAUSS} (default: 8.1)`)
    .addOption(oneOf("--preset <name>", "safe (default), or convert-all for lossy conversions too", PRESETS))
    .option("--set <name=value>", "set a parameter; repeatable", addAssignment);
}

export function addSettingsFlags(command: Command): Command {
  return addParameterFlags(command)
    .option("-c, --config <file>", "the config file (default: the nearest .gaussdb-lint.yml)")
    .option("--no-config", "use no config file");
}

export function addFileFlags(command: Command): Command {
  return addSettingsFlags(command)
    .optionsGroup("Files:")
    .option("--encoding <name>", "such as utf-8 or gbk (default: detected for each file)")
    .option("--out-dir <folder>", "the folder of the GaussDB copies, which walks leave out (default: gaussdb)");
}

export function addGateFlags(command: Command): Command {
  return command
    .optionsGroup("Files:")
    .option("--stdin-filename <path>", "the file that standard input stands for")
    .option("--skip-generated", "leave out named files that lie in the output folder")
    .option("--since <ref>", "only the files changed since this git ref")
    .option("--threads <count>", "how many files to check at once (default: by the cores and the input)", threadCountOf)
    .optionsGroup("Gate:")
    .option("--changed-lines", "with --since, only the findings on changed lines")
    .addOption(oneOf("--fail-on <level>", "error (default), warning, note or never", FAIL_ON_VALUES))
    .option("--baseline <file>", "the findings to hide (default: .gaussdb-lint-baseline.json, if it exists)")
    .option("--no-baseline", "hide nothing")
    .optionsGroup("Output:")
    .option("-q, --quiet", "report only errors, and whatever else fails the gate")
    .option("--sarif-category <name>", "tells this analysis from others of the same commit")
    .option("--code-scanning-limits", "keep the SARIF within what GitHub code scanning takes");
}

export function addReadinessFlag(command: Command): Command {
  return command
    .optionsGroup("Gate:")
    .option("--min-readiness <percent>", "fail when fewer of the objects are free of errors", (text) =>
      requireNumber("--min-readiness", text.replace(/%$/, ""), 100),
    );
}

/** The first of `formats` is the default. */
export function addOutputFlags(command: Command, formats: readonly string[]): Command {
  return command
    .optionsGroup("Output:")
    .addOption(oneOf("-f, --format <name>", formats.join(", "), formats).default(formats[0], formats[0]))
    .option("-o, --output <file>", "write to this file, not to standard output");
}

export function openProject(flags: FileFlags, paths: readonly string[] = []): Project {
  const { config, deployment, gaussVersion, preset, set: parameters, encoding, outDir } = flags;
  return new Project({
    paths,
    config,
    deployment,
    gaussVersion,
    preset,
    parameters,
    encoding,
    outDir,
    cacheFolder: cacheFolder(),
  });
}

function oneOf(flags: string, description: string, allowed: readonly string[]): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => requireOneOf(`--${option.name()}`, text, allowed));
}

function threadCountOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_THREADS) return Number(text);
  throw new UsageError(`--threads takes a whole number from 1 to ${MOST_THREADS}, not ${JSON.stringify(text)}.`);
}

function addAssignment(assignment: string, earlier: SettingsFlags["set"]): SettingsFlags["set"] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (name === undefined || value === undefined) {
    throw new UsageError(`--set takes NAME=VALUE, not ${JSON.stringify(assignment)}.`);
  }
  return { ...earlier, [requireParameter(name).name]: value };
}
