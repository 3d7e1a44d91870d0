import { RULES } from "../../rules/index.js";
import { requireRule } from "../config/parameters.js";
import type { Settings } from "../config/settings.js";

export interface DocsOptions {
  readonly color?: boolean;
  readonly columns?: number;
}

export function explain(name: string, settings: Settings, options: DocsOptions = {}): string {
  const rule = requireRule(name);
  return `${rule.id}: ${rule.title}${options.columns ? "\n" : " "}(${settings.of(rule).value})\n`;
}

export function listRules(settings: Settings, format: "text" | "json", options: DocsOptions = {}): string {
  const rules = RULES.map((rule) => ({ id: rule.id, level: settings.of(rule).choice.level }));
  if (format === "json") return `${JSON.stringify(rules)}\n`;
  return rules.map(({ id, level }) => `${id}${options.columns ? "\t" : " "}${level}\n`).join("");
}
