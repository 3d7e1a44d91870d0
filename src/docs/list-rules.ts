import { FAMILIES, RULES } from "../../rules/index.js";
import type { Settings } from "../config/settings.js";
import { printable } from "../report/printable.js";
import { familyOf, levelOf, valuesOf } from "../report/rule-help.js";
import { counted } from "../report/summary.js";
import { colorsFor, levelColor, widest } from "../report/terminal.js";
import { parameterName, type Rule } from "../rule/rule.js";
import { type DocsOptions, optionValue } from "./explain.js";
import { allSubjects } from "./subjects.js";

/** Every rule with its level under the settings, then the parameters that carry data. */
export function listRules(settings: Settings, format: "text" | "json", options: DocsOptions = {}): string {
  return format === "json" ? asJson(settings) : asText(settings, options);
}

function asJson(settings: Settings): string {
  const { deployment, version } = settings.target;
  const rules = RULES.map((rule) => ({
    id: rule.id,
    family: familyOf(rule),
    origin: rule.origin,
    title: rule.title,
    level: levelOf(rule, settings),
    converts: settings.of(rule).converts,
    parameter: rule.origin === "tool" ? undefined : parameterOf(rule, settings),
  }));
  const list = { version: 1, target: { deployment, version }, rules, options: optionsOf(settings) };
  return `${JSON.stringify(list, undefined, 2)}\n`;
}

function parameterOf(rule: Rule, settings: Settings): object {
  const values = valuesOf(rule).map(([value, { level, converts, aliases }]) => ({ value, level, converts, aliases }));
  return { name: parameterName(rule), value: settings.of(rule).value, default: rule.default, values };
}

function optionsOf(settings: Settings): { name: string; origin: string; value: string; default: string }[] {
  const options = allSubjects().flatMap(({ option }) => (option ? [option] : []));
  return options.map((option) => ({
    name: option.name,
    origin: option.origin,
    value: optionValue(option, settings),
    default: option.defaultLabel,
  }));
}

function asText(settings: Settings, options: DocsOptions): string {
  const colors = colorsFor(options);
  const valueOf = (rule: Rule): string => (rule.origin === "tool" ? "" : printable(settings.of(rule).value));
  const nameWidth = widest(allSubjects().map(({ name }) => name));
  const valueWidth = widest(RULES.map(valueOf));

  const ruleLine = (rule: Rule): string => {
    const level = levelOf(rule, settings);
    const paintedLevel = levelColor(colors, level)(level.padEnd("warning".length));
    const fix = settings.of(rule).converts ? colors.green("fix") : "   ";
    return `  ${rule.id.padEnd(nameWidth)}  ${paintedLevel}  ${fix}  ${valueOf(rule).padEnd(valueWidth)}  ${colors.dim(rule.title)}`;
  };
  const families = Object.entries(FAMILIES).filter(([, rules]) => rules.length > 0);
  const optionLines = optionsOf(settings).map(({ name, value }) => `  ${name.padEnd(nameWidth)}  ${value}`);
  const sections = [
    ...families.map(([family, rules]) => [colors.bold(family), ...rules.map(ruleLine)]),
    [colors.bold("other parameters"), ...optionLines],
    [
      `${counted(RULES.length, "rule")}, with their levels and values for ${settings.target.label} and the preset ${settings.preset}.`,
      "Those marked fix are converted. `gaussdb-lint explain <name>` says more.",
    ],
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
