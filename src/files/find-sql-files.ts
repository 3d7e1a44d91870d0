import { lstatSync, realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import { errorCode, UsageError } from "./errors.js";
import { isSqlPath } from "./extensions.js";
import { sortNaturally } from "./natural-order.js";
import { compileGlob, partFolderMatcher, pathMatcher, wholeFolderMatcher } from "./path-matcher.js";
import { displayPath, isWithin } from "./paths.js";
import { Walker, type FileProblem, type Scope, type WalkOptions } from "./walk.js";

export interface FindOptions {
  readonly cwd: string;
  /** What `include` and `exclude` are relative to; `cwd` by default. */
  readonly root?: string;
  /** Files, folders or globs, relative to `cwd`; all of `cwd` when there are none. */
  readonly paths?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Folders that a walk leaves out unless it starts in one, such as the output folder. */
  readonly skipFolders?: readonly string[];
  /** A path that leads outside this folder, or into .git, is a problem and is not followed. */
  readonly confineTo?: string;
}

export interface FoundFiles {
  /** Absolute, in natural order. */
  readonly files: string[];
  readonly problems: FileProblem[];
}

/** Throws a UsageError for a path that neither exists nor matches a file as a glob. */
export function findSqlFiles(options: FindOptions): FoundFiles {
  const walker = new Walker(walkOptions(options));
  for (const named of options.paths?.length ? options.paths : ["."]) {
    const path = resolve(options.cwd, named);
    if (named !== "" && exists(path)) walker.addNamed(path);
    else if (!addGlob(walker, options.cwd, named)) {
      throw new UsageError(`${named || '""'}: no such file or folder, and no file matches it as a glob`);
    }
  }
  return {
    files: sortNaturally(walker.files.values(), (file) => file),
    problems: sortNaturally(walker.problems.values(), (problem) => problem.path),
  };
}

function walkOptions(options: FindOptions): WalkOptions {
  const { cwd, include = [], exclude = [], skipFolders = [], confineTo } = options;
  const root = resolve(cwd, options.root ?? ".");
  const included = include.length > 0 ? pathMatcher(include) : () => true;
  const excluded = pathMatcher(exclude);
  const partlyIncluded = partFolderMatcher(include);
  const whollyExcluded = wholeFolderMatcher(exclude);
  const fromRoot = (path: string): string => displayPath(root, path);
  const isFiltered = include.length + exclude.length > 0;
  return {
    isSelected: (file) => !isFiltered || (included(fromRoot(file)) && !excluded(fromRoot(file))),
    mayHoldSelected: (folder) =>
      isWithin(folder, root) || (partlyIncluded(fromRoot(folder)) && !whollyExcluded(fromRoot(folder))),
    skipFolders: skipFolders.map((folder) => realPathIfAny(resolve(cwd, folder))),
    confineTo: confineTo === undefined ? undefined : realPathIfAny(resolve(cwd, confineTo)),
  };
}

function realPathIfAny(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** A path that cannot be examined counts as existing, so that the walk says what is wrong with it. */
function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return !["ENOENT", "ENOTDIR", "ENAMETOOLONG", "EINVAL"].includes(errorCode(error) ?? "");
  }
}

/** Walks the longest part of the glob that exists, for the rest. Returns whether anything matched. */
function addGlob(walker: Walker, cwd: string, glob: string): boolean {
  if (!/[*?[{(]/.test(glob)) return false;
  const parts = resolve(cwd, glob).split(sep);
  const folderOf = (count: number): string => resolve(parts.slice(0, count).join(sep) + sep);
  let count = parts.length - 1;
  while (count > 1 && !exists(folderOf(count))) count--;
  const base = folderOf(count);
  const scope = globScope(base, parts.slice(count).join("/"));
  let matched = false;
  walker.addNamed(base, {
    enters: scope.enters,
    takes(file) {
      const taken = scope.takes(file);
      matched ||= taken;
      return taken;
    },
  });
  return matched;
}

/** A glob that spells out an extension takes those files; any other takes the SQL among what it matches. */
function globScope(base: string, pattern: string): Scope {
  const itself = compileGlob(pattern);
  const contents = compileGlob(`${pattern}/**`);
  const namesExtension = /\.(?:\w+|\{[\w,]+\})$/.test(pattern);
  return {
    enters: (folder) => contents.match(displayPath(base, folder), true),
    takes(file) {
      const path = displayPath(base, file);
      if (itself.match(path)) return namesExtension || isSqlPath(file);
      return isSqlPath(file) && contents.match(path);
    },
  };
}
