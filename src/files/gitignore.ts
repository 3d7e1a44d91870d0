import { lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { loadIgnore } from "./lazy-libraries.cjs";
import { findRepositoryRoot, withForwardSlashes, withTrailingSeparator } from "./paths.js";

interface IgnoreFile {
  /** The folder that holds the file, with a trailing separator. */
  readonly prefix: string;
  readonly rules: Ignore;
}

/** The .gitignore files that apply in a folder, the nearest first. */
export type IgnoreChain = readonly IgnoreFile[];

export function withIgnoreFileOf(folder: string, chain: IgnoreChain): IgnoreChain {
  const patterns = readPatterns(join(folder, ".gitignore"));
  if (!patterns) return chain;
  const rules = loadIgnore()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return [{ prefix: withTrailingSeparator(folder), rules }, ...chain];
}

function readPatterns(file: string): string | undefined {
  try {
    // Like git, follow no link here.
    const isFile = lstatSync(file, { throwIfNoEntry: false })?.isFile();
    return isFile ? readFileSync(file, "utf8") : undefined;
  } catch {
    // Without its patterns more files are checked, never fewer.
    return undefined;
  }
}

/** What `folder` inherits from the folders above it, up to the root of its repository. */
export function inheritedIgnores(folder: string): IgnoreChain {
  const root = findRepositoryRoot(folder);
  if (root === undefined || root === folder) return [];
  const parent = dirname(folder);
  return entering(folder, withIgnoreFileOf(parent, inheritedIgnores(parent)));
}

/**
 * The chain for the inside of a folder that is walked although some file ignores it: it was named,
 * or a nearer file takes it back. That file's patterns go on applying to what the folder holds.
 */
export function entering(folder: string, chain: IgnoreChain): IgnoreChain {
  return chain.map((file) => {
    const path = relativeTo(file, folder, true);
    if (!file.rules.ignores(path)) return file;
    const takeBack = `!/${path.replace(/[\\*?[\]]/g, "\\$&")}`;
    const rules = loadIgnore()({ ignorecase: false, allowRelativePaths: true });
    return { prefix: file.prefix, rules: rules.add(file.rules).add(takeBack) };
  });
}

export function isIgnored(chain: IgnoreChain, path: string, isFolder: boolean): boolean {
  for (const file of chain) {
    const { ignored, unignored } = file.rules.test(relativeTo(file, path, isFolder));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function relativeTo(file: IgnoreFile, path: string, isFolder: boolean): string {
  return withForwardSlashes(path.slice(file.prefix.length)) + (isFolder ? "/" : "");
}
