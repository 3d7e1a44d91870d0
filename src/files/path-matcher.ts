import { loadMinimatch } from "./lazy-libraries.cjs";

/** Takes a relative path with forward slashes. */
export type PathMatcher = (path: string) => boolean;

/** `db/*` means the files of db alone, and `!(*.pkb)` does not mean every folder. */
const NAMES_NO_FOLDER = /(?:^|\/)(?:\*\*?|!\([^/]*)$/;

interface Glob {
  /** With `partial`, also matches a folder on the way to a match. */
  match(path: string, partial?: boolean): boolean;
}

export function compileGlob(glob: string): Glob {
  return new (loadMinimatch().Minimatch)(glob, { dot: true, nocomment: true, nonegate: true });
}

export function isNegated(glob: string): boolean {
  return glob.startsWith("!") && !glob.startsWith("!(");
}

/**
 * Matches a path when a glob matches it or names a folder that holds it. Dot files match, and a later
 * `!glob` takes paths back. No globs match nothing.
 */
export function pathMatcher(globs: readonly string[] = []): PathMatcher {
  const rules = globs.map((glob) => {
    const negated = isNegated(glob);
    return { negated, matches: globMatcher(negated ? glob.slice(1) : glob) };
  });
  const onlyNegated = rules.length > 0 && rules.every((rule) => rule.negated);
  return (path) => {
    const last = rules.findLast((rule) => rule.matches(path));
    return last ? !last.negated : onlyNegated;
  };
}

/** Matches a folder when the globs match everything in it. */
export function wholeFolderMatcher(globs: readonly string[]): PathMatcher {
  if (globs.some(isNegated)) return () => false;
  const matches = pathMatcher(globs.filter((glob) => glob.endsWith("**") || !NAMES_NO_FOLDER.test(glob)));
  return (folder) => matches(`${folder}/`);
}

/** Matches a folder when the globs may match something in it. */
export function partFolderMatcher(globs: readonly string[]): PathMatcher {
  const wanted = globs.filter((glob) => !isNegated(glob)).map(trim);
  if (wanted.length === 0 || wanted.includes(".")) return () => true;
  const matchers = wanted.map((glob) => compileGlob(`${glob}/**`));
  return (folder) =>
    wanted.some((glob) => holdsLiterally(folder, glob) || holdsLiterally(glob, folder)) ||
    matchers.some((matcher) => matcher.match(folder, true));
}

function globMatcher(glob: string): PathMatcher {
  const pattern = trim(glob);
  if (pattern === ".") return () => true;
  const patterns = NAMES_NO_FOLDER.test(glob) ? [pattern] : [pattern, `${pattern}/**`];
  const matchers = patterns.map(compileGlob);
  return (path) => holdsLiterally(pattern, path) || matchers.some((matcher) => matcher.match(path));
}

function trim(glob: string): string {
  return glob.replace(/\/+$/, "").replace(/^\.?\//, "");
}

/** A name with brackets is also itself. */
function holdsLiterally(folder: string, path: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}
