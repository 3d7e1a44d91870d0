import type { Region } from "./source/line-index.js";

export const LEVELS = ["note", "warning", "error"] as const;
export type Level = (typeof LEVELS)[number];

export function isAtLeast(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

export interface RelatedLocation extends Region {
  readonly path: string;
  readonly message: string;
}

export interface Replacement extends Region {
  readonly text: string;
}

export interface Finding extends Region {
  readonly rule: string;
  readonly level: Level;
  /** `problem`, `consequence` and `advice` in one paragraph. */
  readonly message: string;
  /** Relative to the working directory, with forward slashes. */
  readonly path: string;
  /** Whether `fix` converts this under the current settings. */
  readonly fixable: boolean;
  /** What was found, and in which object. */
  readonly problem: string;
  /** What happens on the target, once the configured conversion has run. */
  readonly consequence: string;
  /** The way out: a setting, or a rewrite. */
  readonly advice: string;
  /** The parameter whose value decided the level. */
  readonly parameter?: { readonly name: string; readonly value: string };
  /** This finding's own conversion, as edits to the file as it is now. */
  readonly replacements?: readonly Replacement[];
  readonly related?: readonly RelatedLocation[];
}
