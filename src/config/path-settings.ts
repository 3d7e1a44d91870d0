import { type PathMatcher, pathMatcher } from "../files/path-matcher.js";
import { type Config, type Override, type Preset, PRESETS, type RuleConfig } from "./config.js";
import { Settings } from "./settings.js";
import { requireOneOf } from "./values.js";

/** The settings that a caller gives directly. They beat the config file, its overrides too. */
export interface SettingsOptions extends RuleConfig {
  /** `distributed` or `centralized`. */
  readonly deployment?: string;
  /** Such as `8.1`, `V5R2` or `opengauss-6`. */
  readonly gaussVersion?: string;
  readonly preset?: Preset;
}

/** The settings of every path in a project. Paths that match the same overrides share one object. */
export class PathSettings {
  /** For a path that no override matches. */
  readonly base: Settings;
  private readonly overrides: readonly { readonly layer: Override; readonly matches: PathMatcher }[];
  private readonly byMatches = new Map<string, Settings>();

  constructor(
    private readonly config: Config,
    private readonly options: SettingsOptions,
  ) {
    this.base = this.withOverrides([]);
    this.overrides = (config.overrides ?? []).map((layer) => ({ layer, matches: pathMatcher(layer.files) }));
  }

  /** `path` is relative to the project's root, with forward slashes. */
  of(path: string): Settings {
    const matched = this.overrides.filter(({ matches }) => matches(path));
    if (matched.length === 0) return this.base;
    const key = matched.map((override) => this.overrides.indexOf(override)).join();
    let settings = this.byMatches.get(key);
    if (!settings) this.byMatches.set(key, (settings = this.withOverrides(matched.map(({ layer }) => layer))));
    return settings;
  }

  private withOverrides(overrides: readonly Override[]): Settings {
    const { config, options } = this;
    const target: Record<string, string> = {};
    if (options.deployment !== undefined) target.deployment_type = options.deployment;
    if (options.gaussVersion !== undefined) target.gauss_version = options.gaussVersion;
    const preset = requireOneOf("preset", options.preset ?? config.preset ?? "safe", PRESETS);
    return new Settings([config, ...overrides, options, { parameters: target }], preset);
  }
}
