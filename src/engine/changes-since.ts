import { basename, dirname, resolve } from "node:path";
import { CONFIG_NAMES } from "../config/config.js";
import { findRepositoryRoot, isWithin, UsageError } from "../files/index.js";
import { Repository } from "../git/repository.js";
import { decode, SourceError } from "../source/decode.js";
import { changedLines, type Changes } from "./changed-lines.js";
import type { Project } from "./project.js";
import { realPath } from "./real-paths.js";

/** What changed since HEAD parted from `ref`. Nothing when the config did, since that can change any finding. */
export function changesSince(project: Project, ref: string): Changes | undefined {
  const top = findRepositoryRoot(project.cwd);
  if (top === undefined) throw new UsageError(`--since needs a git repository, and ${project.cwd} is not in one.`);
  const root = realPath(top);
  const repository = new Repository(root);
  const changed = repository.changesSince(repository.mergeBase(ref));
  const oldBlobs = new Map(changed.map(({ path, oldBlob }) => [resolve(root, path), oldBlob]));
  if ([...oldBlobs.keys()].some(configMatcher(project))) return undefined;

  return {
    has: changeMatcher(root, oldBlobs),
    linesOf(file, text) {
      const blob = oldBlobs.get(realPath(file));
      const before = blob === undefined ? undefined : textOf(repository.blob(blob), project.encoding);
      return before === undefined ? undefined : changedLines(before, text);
    },
  };
}

/** Matches the files that git's list of changed paths stands for. `root` is real, and the paths lie under it. */
export function changeMatcher(root: string, listed: { has(path: string): boolean }): (file: string) => boolean {
  // git lists a submodule, a nested repository or a link to a folder by that folder's name alone.
  const isListed = (path: string): boolean => listed.has(path) || (dirname(path) !== path && isListed(dirname(path)));
  return (file) => {
    const real = realPath(file);
    return isListed(file) || isListed(real) || !isWithin(root, real);
  };
}

/** Matches the config in use, and one that governed this project until it was deleted. */
export function configMatcher({ configPath, cwd }: Project): (file: string) => boolean {
  const inUse = configPath === undefined ? undefined : realPath(configPath);
  const realCwd = realPath(cwd);
  const names: readonly string[] = CONFIG_NAMES;
  return (file) =>
    file === configPath || file === inUse || (names.includes(basename(file)) && isWithin(dirname(file), realCwd));
}

/** Nothing for bytes that are not text. */
export function textOf(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  try {
    return decode(bytes, encoding).text;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
