import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { basename, sep } from "node:path";
import { describeFailure, errorCode } from "./errors.js";
import { isSqlPath } from "./extensions.js";
import { entering, inheritedIgnores, isIgnored, withIgnoreFileOf, type IgnoreChain } from "./gitignore.js";
import { sortNaturally } from "./natural-order.js";
import { isWithin, withTrailingSeparator } from "./paths.js";

export interface FileProblem {
  /** Absolute. */
  readonly path: string;
  readonly message: string;
}

export interface WalkOptions {
  /** Whether the include and exclude globs let a file in. */
  readonly isSelected: (file: string) => boolean;
  /** Whether they may let in anything that a folder holds. */
  readonly mayHoldSelected: (folder: string) => boolean;
  /** Real paths. */
  readonly skipFolders: readonly string[];
  /** A real path. */
  readonly confineTo: string | undefined;
}

/** Narrows one walk: which files it takes, and which folders can hold any. */
export interface Scope {
  takes(file: string): boolean;
  enters(folder: string): boolean;
}

/** A path as the user reaches it, and with its links resolved. */
interface Place {
  readonly path: string;
  readonly real: string;
}

interface Context {
  readonly scope: Scope;
  readonly ignores: IgnoreChain;
  readonly skipFolders: readonly string[];
  /** The real paths of the folders on the way here. */
  readonly ancestors: readonly string[];
  /** The real paths of the folders that this walk has read. */
  readonly visited: Set<string>;
}

const ALL_SQL: Scope = { takes: isSqlPath, enters: () => true };
const NEVER_WALKED = new Set([".git", "node_modules"]);

/** Gathers files from named paths and folders, each real file once. */
export class Walker {
  /** From real path to the path that is shown. */
  readonly files = new Map<string, string>();
  readonly problems = new Map<string, FileProblem>();
  /** Links wait until the rest is walked, so that a file is listed under its own name if it has one. */
  private links: { path: string; context: Context }[] = [];

  constructor(private readonly options: WalkOptions) {}

  /** Takes a file whatever its name, or walks a folder. */
  addNamed(path: string, scope: Scope = ALL_SQL): void {
    if (!this.options.isSelected(path) && !this.options.mayHoldSelected(path)) return;
    const target = this.resolve(path);
    if (typeof target === "string") return this.report(path, target);
    const place = { path, real: target.real };
    if (!target.stats.isDirectory()) return this.addFile(place, target.stats);
    this.walk(place, {
      scope,
      ignores: inheritedIgnores(path),
      skipFolders: this.options.skipFolders.filter((folder) => !isWithin(folder, place.real)),
      ancestors: [],
      visited: new Set(),
    });
    while (this.links.length > 0) {
      const links = sortNaturally(this.links, (link) => link.path);
      this.links = [];
      for (const link of links) this.followLink(link.path, link.context);
    }
  }

  private walk(folder: Place, outer: Context): void {
    if (outer.visited.has(folder.real)) return;
    outer.visited.add(folder.real);
    const entries = this.entriesOf(folder.path);
    const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
    // A repository inside another does not inherit its .gitignore files.
    const inherited = holds(".git") ? [] : outer.ignores;
    const ignores = holds(".gitignore") ? withIgnoreFileOf(folder.path, inherited) : inherited;
    const context = { ...outer, ignores, ancestors: [...outer.ancestors, folder.real] };
    const pathPrefix = withTrailingSeparator(folder.path);
    const realPrefix = withTrailingSeparator(folder.real);
    for (const entry of entries) {
      const place = { path: pathPrefix + entry.name, real: realPrefix + entry.name };
      if (entry.isSymbolicLink()) this.links.push({ path: place.path, context });
      else if (entry.isDirectory()) this.enter(place, context);
      else if (this.takes(place.path, context)) this.addFile(place, entry);
    }
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.report(folder, `the folder cannot be read: ${describeFailure(error)}`);
      return [];
    }
  }

  private takes(file: string, context: Context): boolean {
    return context.scope.takes(file) && !isIgnored(context.ignores, file, false);
  }

  private enters(folder: string, context: Context): boolean {
    return (
      !NEVER_WALKED.has(basename(folder)) &&
      context.scope.enters(folder) &&
      this.options.mayHoldSelected(folder) &&
      !isIgnored(context.ignores, folder, true)
    );
  }

  private enter(folder: Place, context: Context): void {
    if (isSkipped(folder.real, context) || !this.enters(folder.path, context)) return;
    if (context.ancestors.some((ancestor) => isWithin(folder.real, ancestor))) {
      return this.report(folder.path, "the symbolic link forms a loop: it leads to a folder that holds it");
    }
    this.walk(folder, { ...context, ignores: entering(folder.path, context.ignores) });
  }

  private followLink(path: string, context: Context): void {
    if (isIgnored(context.ignores, path, false)) return;
    const target = this.resolve(path);
    if (typeof target === "string") {
      const wanted = this.takes(path, context) && this.options.isSelected(path);
      if (wanted || (mayBeFolder(path) && this.enters(path, context))) this.report(path, target);
      return;
    }
    const place = { path, real: target.real };
    if (target.stats.isDirectory()) this.enter(place, context);
    else if (this.takes(path, context) && !isSkipped(place.real, context)) {
      this.addFile(place, target.stats);
    }
  }

  /** Where a path leads, or why it cannot be followed. */
  private resolve(path: string): { real: string; stats: Stats } | string {
    try {
      const real = realpathSync.native(path);
      return this.breachOfConfinement(real) ?? { real, stats: statSync(real) };
    } catch (error) {
      if (errorCode(error) === "ENOENT") return "the symbolic link leads to nothing";
      return `it cannot be read: ${describeFailure(error)}`;
    }
  }

  private breachOfConfinement(real: string): string | undefined {
    const { confineTo } = this.options;
    if (confineTo === undefined) return undefined;
    if (!isWithin(confineTo, real)) return "it leads outside the project, so it is not read";
    const inGit = real.slice(confineTo.length).toLowerCase().split(sep).includes(".git");
    return inGit ? "it leads into .git, so it is not read" : undefined;
  }

  private addFile({ path, real }: Place, kind: Dirent | Stats): void {
    if (!this.options.isSelected(path)) return;
    if (!kind.isFile()) this.report(path, "it is a pipe, socket or device, not a regular file");
    else if (path === real || !this.files.has(real)) this.files.set(real, path);
  }

  private report(path: string, message: string): void {
    this.problems.set(path, { path, message });
  }
}

function isSkipped(real: string, context: Context): boolean {
  return context.skipFolders.some((folder) => isWithin(folder, real));
}

/** A link that cannot be followed matters only if SQL may lie behind it. */
function mayBeFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return !basename(link).includes(".");
  }
}
