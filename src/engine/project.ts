import { basename, dirname, resolve } from "node:path";
import { type Config, CONFIG_NAMES, DEFAULT_BASELINE, DEFAULT_OUT_DIR, type LoadedConfig } from "../config/config.js";
import { loadConfig } from "../config/load.js";
import { PathSettings, type SettingsOptions } from "../config/path-settings.js";
import type { Settings } from "../config/settings.js";
import { requireEncoding } from "../config/values.js";
import { displayPath, findRepositoryRoot, findSqlFiles, type FoundFiles, isWithin } from "../files/index.js";
import { requireInProject } from "./real-paths.js";

export interface ProjectOptions extends SettingsOptions {
  /** What the paths in these options and in the findings are relative to. The default is the working directory. */
  readonly cwd?: string;
  /** Files, folders or globs. The default is all of `cwd`. */
  readonly paths?: readonly string[];
  /** The config file, or `false` for none. By default it is looked for from `cwd` upward. */
  readonly config?: string | false;
  /** For files without a byte-order mark. By default each file's encoding is detected. */
  readonly encoding?: string;
  /** Where the GaussDB copies go. Folders are walked without it. */
  readonly outDir?: string;
  /** For untrusted repositories: a path that leads outside this folder, or into .git, is an error and is not read. */
  readonly confineTo?: string;
  /** Where to note which files define which names, to spare later runs reading a large project. By default nowhere. */
  readonly cacheFolder?: string;
}

/** `source`: the project's own. `output`: a generated copy. `outside`: beyond the root. */
export type Place = "source" | "output" | "outside";

/** A config, the folder that it governs, and the options that beat it. */
export class Project {
  readonly cwd: string;
  readonly root: string;
  readonly config: Config;
  readonly configPath: string | undefined;
  readonly encoding: string | undefined;
  readonly settings: Settings;
  private readonly pathSettings: PathSettings;
  /** The configured folder still holds generated copies when an option names another. */
  private readonly outputFolders: readonly string[];

  constructor(readonly options: ProjectOptions = {}) {
    this.cwd = resolve(options.cwd ?? ".");
    const { path, config }: LoadedConfig =
      options.config === false ? { config: {} } : loadConfig(this.cwd, options.config);
    this.config = config;
    this.configPath = path;
    this.root = this.findRoot();
    this.encoding = options.encoding === undefined ? config.encoding : requireEncoding(options.encoding);
    this.pathSettings = new PathSettings(config, options);
    this.settings = this.pathSettings.base;

    const outputFolders = [resolve(this.root, config.outDir ?? DEFAULT_OUT_DIR)];
    if (options.outDir !== undefined) outputFolders.push(resolve(this.cwd, options.outDir));
    this.outputFolders = outputFolders.filter((folder) => !isWithin(folder, this.root));
  }

  /** Absolute. */
  get namedPaths(): string[] {
    const { paths = [] } = this.options;
    return paths.length > 0 ? paths.map((path) => resolve(this.cwd, path)) : [this.cwd];
  }

  /** Absolute. Throws a UsageError when the config, or a link, leads it where it must not go. */
  outDir(): string {
    return this.ownPath(this.options.outDir, this.config.outDir ?? DEFAULT_OUT_DIR, "The output folder");
  }

  /** Absolute, and guarded as `outDir` is. */
  baselinePath(named: string | undefined): string {
    return this.ownPath(named, this.config.baseline ?? DEFAULT_BASELINE, "The baseline");
  }

  placeOf(file: string): Place {
    if (this.outputFolderOf(file) !== undefined) return "output";
    return isWithin(this.root, file) ? "source" : "outside";
  }

  /** A generated copy has the settings of its source. */
  settingsFor(file: string): Settings {
    if (!this.config.overrides) return this.settings;
    return this.pathSettings.of(displayPath(this.outputFolderOf(file) ?? this.root, file));
  }

  /** The SQL files at or under some paths. `include` and `exclude` speak only of the project's own. */
  find(paths: readonly string[], isFiltered: boolean): FoundFiles {
    const { cwd, root, outputFolders: skipFolders } = this;
    const { include, exclude } = isFiltered ? this.config : {};
    return findSqlFiles({ cwd, root, paths, include, exclude, skipFolders, confineTo: this.options.confineTo });
  }

  private outputFolderOf(file: string): string | undefined {
    return this.outputFolders.find((folder) => isWithin(folder, file));
  }

  private ownPath(named: string | undefined, configured: string, what: string): string {
    if (named !== undefined) return resolve(this.cwd, named);
    return requireInProject(this.root, resolve(this.root, configured), `${what} ${configured}`);
  }

  /** A config such as ci/strict.yml is kept apart from the SQL that it governs, so its folder is not the root. */
  private findRoot(): string {
    if (this.configPath !== undefined) {
      const folder = dirname(this.configPath);
      const hasUsualName = (CONFIG_NAMES as readonly string[]).includes(basename(this.configPath));
      if (hasUsualName || this.namedPaths.every((path) => isWithin(folder, path))) return folder;
    }
    return findRepositoryRoot(this.cwd) ?? this.cwd;
  }
}
