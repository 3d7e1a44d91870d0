import type { Level } from "../finding.js";
import type { RawValue } from "../rule/option.js";

export const PRESETS = ["safe", "convert-all"] as const;
export type Preset = (typeof PRESETS)[number];

export type LevelOverride = Level | "off";

/** The settings that can differ from path to path. Names and values match in any case, with blanks or underscores. */
export interface RuleConfig {
  readonly parameters?: Readonly<Record<string, RawValue | number | boolean>>;
  readonly rules?: Readonly<Record<string, LevelOverride>>;
}
