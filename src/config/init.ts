import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describeFailure, errorCode, UsageError } from "../files/errors.js";
import { GAUSS_VERSIONS, OPENGAUSS } from "../target/versions.js";
import { CONFIG_NAMES, DEFAULT_BASELINE, DEFAULT_OUT_DIR } from "./config.js";
import { configIn } from "./load.js";
import { PathSettings, type SettingsOptions } from "./path-settings.js";

/** Writes a commented config into a folder, and returns its name. It never replaces one. */
export function initConfig(folder: string, options: SettingsOptions): string {
  const text = configTemplate(options);
  const name = basename(configIn(folder) ?? CONFIG_NAMES[0]);
  try {
    writeFileSync(join(folder, name), text, { flag: "wx" });
    return name;
  } catch (error) {
    const cause = errorCode(error) === "EEXIST" ? "it already exists" : describeFailure(error);
    throw new UsageError(`${name} is not written: ${cause}.`, { cause: error });
  }
}

function configTemplate(options: SettingsOptions): string {
  const { target, preset } = new PathSettings({}, options).base;
  const others = Object.entries(options.parameters ?? {})
    .filter(([name]) => name !== "deployment_type" && name !== "gauss_version")
    .map(([name, value]) => `  ${name}: ${JSON.stringify(value)}\n`);
  return `# Settings for gaussdb-lint. Paths and globs are relative to this file, and flags beat what is set here.

# safe makes the conversions that each rule makes by default; convert-all also makes the lossy ones.
preset: ${preset}

# \`gaussdb-lint rules\` lists the parameters, and \`gaussdb-lint explain NAME\` gives the values of one.
parameters:
  # distributed or centralized
  deployment_type: ${target.deployment}
  # ${GAUSS_VERSIONS.join(", ")} or ${OPENGAUSS}
  gauss_version: "${target.version}"
${others.join("")}
# The files to check. Without these, every SQL file that git does not ignore.
# include: ["db/**"]
# exclude: ["db/legacy/**"]

# A rule's level: off, note, warning or error. A rule that is off converts nothing.
# rules:
#   long_support: error

# Parameters and levels for some paths. Later entries win.
# overrides:
#   - files: ["db/archive/**"]
#     parameters:
#       long_support: ignore

# Where \`fix\` writes the GaussDB copies.
# out-dir: ${DEFAULT_OUT_DIR}

# The encoding of files without a byte-order mark. Without this, it is detected for each file.
# encoding: gbk

# The lowest level that fails the gate: error, warning, note or never.
# fail-on: error

# The findings that \`gaussdb-lint baseline\` recorded, which the gate ignores.
# baseline: ${DEFAULT_BASELINE}
`;
}
