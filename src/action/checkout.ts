import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { configIn } from "../config/load.js";
import { Project, type ProjectOptions } from "../engine/project.js";
import { isLink, protectedFolderIn, realPath } from "../engine/real-paths.js";
import { displayPath, findRepositoryRoot, isSqlPath, isWithin, pathMatcher, UsageError } from "../files/index.js";

/** A folder with a repository's files. None of them is trusted, so no link among them may lead a path astray. */
export class Checkout {
  /** Both are real paths. */
  constructor(
    readonly root: string,
    readonly cwd: string,
  ) {}

  /** The repository that holds the working directory, which need not be at the top of the workspace. */
  static inWorkspace(workingDirectory: string): Checkout {
    const workspace = realPath(resolve(process.env.GITHUB_WORKSPACE ?? "."));
    const cwd = realPath(new Checkout(workspace, workspace).guarded(workingDirectory, "working-directory"));
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`working-directory ${workingDirectory} is not a folder. Run actions/checkout first.`);
    }
    const top = findRepositoryRoot(cwd);
    if (!isWithin(workspace, cwd)) return new Checkout(top ?? cwd, cwd);
    if (top !== undefined && isWithin(workspace, top)) return new Checkout(top, cwd);
    requireCheckoutAtTop(workspace);
    return new Checkout(workspace, cwd);
  }

  /** A file as GitHub names it. `file` is absolute, or relative to the working directory. */
  pathOf(file: string): string {
    return displayPath(this.root, resolve(this.cwd, file));
  }

  /** A path from the workflow, made absolute. It may name a place outside the repository, but a link may not. */
  guarded(path: string, what: string): string {
    const file = resolve(this.cwd, path);
    if (!isWithin(this.root, file)) return file;
    const real = realPath(file);
    if (!isWithin(this.root, real)) throw new UsageError(`${what} ${this.pathOf(file)} leads outside the repository.`);
    const entered = protectedFolderIn(this.pathOf(real).split("/"));
    // Workflows keep their settings in .github.
    if (entered === undefined || entered === ".github") return file;
    throw new UsageError(`${what} ${this.pathOf(file)} leads into ${entered}.`);
  }

  /** The same, for a place that is written to. */
  writable(path: string, what: string): string {
    const file = this.guarded(path, what);
    if (!this.isProtected(file)) return file;
    throw new UsageError(`${what} ${this.pathOf(file)} leads into .git or .github.`);
  }

  isProtected(file: string): boolean {
    const real = realPath(file);
    return isWithin(this.root, real) && protectedFolderIn(this.pathOf(real).split("/")) !== undefined;
  }

  /** Those of some paths in the repository that the project would check, but that are not on the disk. */
  lacking({ namedPaths, config, root }: Project, paths: Iterable<string>): string[] {
    const folders = namedPaths.map((path) => (existsSync(path) ? path : this.cwd));
    const isIncluded = pathMatcher(config.include?.length ? config.include : ["**"]);
    const isExcluded = pathMatcher(config.exclude ?? []);
    return [...paths].filter(isSqlPath).filter((path) => {
      const file = join(this.root, path);
      if (existsSync(file) || !folders.some((folder) => isWithin(folder, file))) return false;
      return !isLink(file) && isIncluded(displayPath(root, file)) && !isExcluded(displayPath(root, file));
    });
  }

  openProject(options: ProjectOptions): Project {
    const config = options.config ?? this.nearestConfig();
    if (config !== false) this.guarded(config, "The config");
    return new Project({ ...options, config, cwd: this.cwd, confineTo: this.root });
  }

  /** The options with no absolute path into this checkout, so that they fit another copy of the repository. */
  portable(options: ProjectOptions): ProjectOptions {
    const relocated = (path: string): string => {
      if (!isAbsolute(path)) return path;
      return isWithin(this.root, realPath(path)) ? relative(this.cwd, realPath(path)) || "." : path;
    };
    const { paths, config, outDir } = options;
    return {
      ...options,
      paths: paths?.map(relocated),
      config: config && relocated(config),
      outDir: outDir && relocated(outDir),
    };
  }

  private nearestConfig(): string | false {
    for (let folder = this.cwd; ; folder = dirname(folder)) {
      const found = configIn(folder);
      if (found !== undefined || folder === this.root) return found ?? false;
    }
  }
}

/** Without git, actions/checkout leaves only the files. If they are not at the top, no changed path would match. */
function requireCheckoutAtTop(workspace: string): void {
  const names = readdirSync(workspace);
  if (names.length === 0) throw new UsageError("The workspace is empty. Run actions/checkout first.");
  const nested = names.find((name) => existsSync(join(workspace, name, ".git")));
  if (nested !== undefined) throw new UsageError(`The checkout is in ${nested}. Set working-directory to it.`);
}
