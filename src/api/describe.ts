import { FAMILIES } from "../../rules/index.js";
import type { LoadedConfig } from "../config/config.js";
import { loadConfig as loadFrom } from "../config/load.js";
import { parameterName } from "../rule/rule.js";

export interface RuleInfo {
  readonly id: string;
  readonly family: string;
  readonly title: string;
  /** The parameter that chooses what the rule does. Missing for a rule about the run itself. */
  readonly parameter?: { readonly name: string; readonly values: readonly string[]; readonly default: string };
}

/** Every rule, by family. */
export function rules(): RuleInfo[] {
  return Object.entries(FAMILIES).flatMap(([family, members]) =>
    members.map((rule) => {
      const parameter = { name: parameterName(rule), values: Object.keys(rule.values), default: rule.default };
      return { id: rule.id, family, title: rule.title, parameter: rule.origin === "tool" ? undefined : parameter };
    }),
  );
}

/** Reads and validates the named config file, or else the nearest. Throws a UsageError with the file and line. */
export function loadConfig(options: { readonly cwd?: string; readonly config?: string } = {}): LoadedConfig {
  return loadFrom(options.cwd ?? process.cwd(), options.config);
}
