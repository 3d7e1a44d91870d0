import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { displayPath, findRepositoryRoot, readBytes, UsageError } from "../files/index.js";
import { decode, SourceError } from "../source/decode.js";
import { CONFIG_NAMES, type LoadedConfig } from "./config.js";
import { parseConfig } from "./load-keys.js";

/** Reads the named config file, or else the nearest one from `cwd` up to the repository's root. */
export function loadConfig(cwd: string, named?: string): LoadedConfig {
  const path = named === undefined ? findConfig(cwd) : resolve(cwd, named);
  if (path === undefined) return { config: {} };
  const shown = displayPath(cwd, path);
  return { path, config: parseConfig(readText(path, shown), shown) };
}

export function configIn(folder: string): string | undefined {
  const [first, second] = CONFIG_NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (second) throw new UsageError(`${folder} holds both ${CONFIG_NAMES.join(" and ")}. Keep one.`);
  return first;
}

function findConfig(cwd: string): string | undefined {
  const top = findRepositoryRoot(cwd);
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const found = configIn(folder);
    if (found || folder === top || folder === dirname(folder)) return found;
  }
}

/** The text of one of the tool's own files. Throws a UsageError that names it. */
export function readText(path: string, shown: string): string {
  try {
    return decode(readBytes(path)).text;
  } catch (error) {
    if (error instanceof SourceError) throw new UsageError(`${shown}: ${error.message}.`, { cause: error });
    throw error;
  }
}
