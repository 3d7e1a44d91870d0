import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isWithin, UsageError } from "../files/index.js";

const MAX_LINKS = 40;
/** Windows drops a name's trailing dots and blanks, and knows .git as GIT~1 too. */
const PROTECTED_FOLDER = /^(?:\.git|\.github|git~\d|github~\d)[. ]*$/i;

/** Where a path leads once every link is followed, whether or not a file is there yet. */
export function realPath(path: string, linksFollowed = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    if (linksFollowed > MAX_LINKS) throw new UsageError(`${path}: its symbolic links form a loop.`);
    const folder = realPath(dirname(path), linksFollowed);
    const place = join(folder, basename(path));
    return isLink(place) ? realPath(resolve(folder, readlinkSync(place)), linksFollowed + 1) : place;
  }
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Refuses a path that a repository chose, as opposed to the person who runs the tool, unless it is harmless. */
export function requireInProject(root: string, path: string, what: string): string {
  const realRoot = realPath(root);
  const real = realPath(path);
  if (!isWithin(realRoot, real)) throw new UsageError(`${what} leads outside the project, to ${real}.`);
  const folder = protectedFolderIn(relative(realRoot, real).split(sep));
  if (folder !== undefined) throw new UsageError(`${what} leads into ${folder}.`);
  return path;
}

/** The first of a path's names that is .git or .github, in any of their spellings. */
export function protectedFolderIn(names: readonly string[]): string | undefined {
  return names.find((name) => PROTECTED_FOLDER.test(name));
}
