import { possibleNames } from "./defined-names.js";

/** A run that asks about more names than this is better served by a map than by searching each file's list. */
const MOST_SEARCHES = 50;

/** The names that a text may define, each between two line feeds. */
export function nameListOf(text: string): string {
  return ["", ...possibleNames(text).keys(), ""].join("\n");
}

/** Which of the project's files may define a name. */
export class NameIndex {
  private readonly ranks = new Map<string, number>();
  private readonly pathSets = new Map<string, ReadonlySet<string>>();
  private searches = 0;
  private pathsByName: Map<string, string[]> | undefined;

  /** `lists` has the name list of each path. */
  constructor(
    private readonly paths: readonly string[],
    private readonly lists: readonly string[],
  ) {
    for (const path of paths) this.ranks.set(path, this.ranks.size);
  }

  rankOf(path: string): number {
    return this.ranks.get(path) ?? Infinity;
  }

  mentions(path: string, key: string): boolean {
    let paths = this.pathSets.get(key);
    if (!paths) this.pathSets.set(key, (paths = new Set(this.pathsNaming(key))));
    return paths.has(path);
  }

  pathsNaming(key: string): readonly string[] {
    if (++this.searches > MOST_SEARCHES) return (this.pathsByName ??= this.inverted()).get(key) ?? [];
    const line = `\n${key}\n`;
    return this.paths.filter((_, index) => this.lists[index]?.includes(line));
  }

  private inverted(): Map<string, string[]> {
    const pathsByName = new Map<string, string[]>();
    for (const [index, path] of this.paths.entries()) {
      for (const name of this.lists[index]?.split("\n").slice(1, -1) ?? []) {
        const paths = pathsByName.get(name);
        if (paths) paths.push(path);
        else pathsByName.set(name, [path]);
      }
    }
    return pathsByName;
  }
}
