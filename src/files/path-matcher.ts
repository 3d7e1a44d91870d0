import { loadMinimatch } from "./lazy-libraries.cjs";

/** Takes a relative path with forward slashes. */
export type PathMatcher = (path: string) => boolean;

/**
 * Matches a path when a glob matches it or a folder that holds it. Dot files match. A glob with no
 * slash matches at any depth, and a later `!glob` takes paths back. No globs match nothing.
 */
export function pathMatcher(globs: readonly string[] = []): PathMatcher {
  const rules = globs.map((glob) => {
    const negated = glob.startsWith("!") && !glob.startsWith("!(");
    return { negated, matches: globMatcher(negated ? glob.slice(1) : glob) };
  });
  const onlyNegated = rules.length > 0 && rules.every((rule) => rule.negated);
  return (path) => {
    const last = rules.findLast((rule) => rule.matches(path));
    return last ? !last.negated : onlyNegated;
  };
}

function globMatcher(glob: string): PathMatcher {
  const trimmed = glob.replace(/\/+$/, "");
  const anchored = trimmed.replace(/^\.?\//, "");
  if (anchored === ".") return () => true;
  const pattern = trimmed.includes("/") ? anchored : `**/${anchored}`;
  const { Minimatch } = loadMinimatch();
  const options = { dot: true, nocomment: true, nonegate: true };
  const matchers = [pattern, `${pattern}/**`].map((one) => new Minimatch(one, options));
  // A name with brackets is also itself.
  return (path) => `${path}/`.startsWith(`${anchored}/`) || matchers.some((matcher) => matcher.match(path));
}
