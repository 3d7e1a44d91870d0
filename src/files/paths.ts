import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

/** An empty part, `.` or `..`. */
const NOT_NORMAL = /(?:^|[\\/])\.{0,2}(?:[\\/]|$)/;

export function withForwardSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** `file` as seen from `cwd`, with forward slashes on every system. */
export function displayPath(cwd: string, file: string): string {
  const prefix = withTrailingSeparator(cwd);
  const rest = file.slice(prefix.length);
  // Slicing spares thousands of calls to path.relative, which is slow.
  const isPlainlyInside = file.startsWith(prefix) && !NOT_NORMAL.test(rest);
  return withForwardSlashes(isPlainlyInside ? rest : relative(cwd, resolve(cwd, file))) || ".";
}

export function withTrailingSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}

/** Whether `path` is `folder` or lies in it. Both must be absolute and normalised. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(withTrailingSeparator(folder));
}

/** The nearest folder at or above `from` that holds .git, which is a file in a work tree or submodule. */
export function findRepositoryRoot(from: string): string | undefined {
  for (let folder = resolve(from); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
