import type { Level } from "../finding.js";
import type { RawValue } from "../rule/option.js";

export const PRESETS = ["safe", "convert-all"] as const;
export type Preset = (typeof PRESETS)[number];

export const CONFIG_NAMES = [".gaussdb-lint.yml", ".gaussdb-lint.yaml"] as const;
export const DEFAULT_OUT_DIR = "gaussdb";
export const DEFAULT_BASELINE = ".gaussdb-lint-baseline.json";

export const FAIL_ON_VALUES = ["error", "warning", "note", "never"] as const;
export const LEVEL_OVERRIDES = ["off", "note", "warning", "error"] as const;
export type LevelOverride = Level | "off";

/** The settings that can differ from path to path. Names and values match in any case, with blanks or underscores. */
export interface RuleConfig {
  readonly parameters?: Readonly<Record<string, RawValue | number | boolean>>;
  readonly rules?: Readonly<Record<string, LevelOverride>>;
}

export interface Override extends RuleConfig {
  /** Globs, relative to the project's root. */
  readonly files: readonly string[];
}

/** What a config file holds. Its paths and globs are relative to the project's root. */
export interface Config extends RuleConfig {
  readonly preset?: Preset;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly overrides?: readonly Override[];
  readonly outDir?: string;
  readonly encoding?: string;
  readonly failOn?: Level | "never";
  readonly baseline?: string;
  /** The readiness, from 0 to 100, below which `report` fails. */
  readonly minReadiness?: number;
  /** The weights behind the effort estimate of `report`. */
  readonly effort?: Readonly<Record<string, number>>;
}

export interface LoadedConfig {
  /** Absolute. Missing when there is no config file. */
  readonly path?: string;
  readonly config: Config;
}
