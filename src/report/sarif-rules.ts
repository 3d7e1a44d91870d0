import type { ReportingDescriptor } from "sarif";
import { RULES } from "../../rules/index.js";
import { findRule } from "../config/parameters.js";
import type { Settings } from "../config/settings.js";
import type { RunResult } from "../engine/result.js";
import { parameterName, type Rule } from "../rule/rule.js";
import { countByRule } from "./findings.js";
import { shortened } from "./printable.js";
import {
  descriptionMarkdown,
  effectOf,
  exampleMarkdown,
  familyOf,
  levelOf,
  literalProse,
  paragraphs,
  valuesOf,
  valuesTable,
} from "./rule-help.js";
import { escapeBraces } from "./sarif-text.js";

const MAX_DESCRIPTION_LENGTH = 1024;

/** The rules that ran under the project's settings, and any other that has a finding. */
export function sarifRules(result: RunResult): ReportingDescriptor[] {
  const active = RULES.filter((rule) => result.settings.of(rule).isActive).map(({ id }) => id);
  const ids = new Set([...active, ...countByRule(result).map(({ rule }) => rule)]);
  return Array.from(ids, (id) => {
    const rule = findRule(id);
    if (rule) return descriptor(rule, result.settings);
    return { id, shortDescription: { text: id }, fullDescription: { text: id }, help: { text: id } };
  });
}

function descriptor(rule: Rule, settings: Settings): ReportingDescriptor {
  const level = levelOf(rule, settings);
  const [summary = rule.title] = paragraphs(rule.description);
  const parameters = rule.origin === "tool" ? undefined : { [parameterName(rule)]: settings.of(rule).value };
  const isActive = level !== "off" && level !== "silent";
  return {
    id: rule.id,
    name: readableName(rule.id),
    shortDescription: { text: escapeBraces(rule.title) },
    fullDescription: { text: shortened(escapeBraces(summary), MAX_DESCRIPTION_LENGTH) },
    help: { text: escapeBraces(helpText(rule)), markdown: escapeBraces(helpMarkdown(rule)) },
    defaultConfiguration: isActive ? { level, parameters } : { enabled: false, level: "note", parameters },
    properties: {
      tags: ["gaussdb", familyOf(rule), ...(rule.origin === "ugo" ? ["ugo"] : [])],
      "problem.severity": level === "error" || level === "warning" ? level : "recommendation",
    },
  };
}

function helpText(rule: Rule): string {
  const values = valuesOf(rule).map(
    ([value, choice]) => `${parameterName(rule)}=${value} (${choice.level}): ${effectOf(choice)}`,
  );
  const settings = rule.origin === "tool" ? [] : [values.join("\n")];
  return [...paragraphs(rule.description), ...paragraphs(rule.advice), ...settings].join("\n\n");
}

function helpMarkdown(rule: Rule): string {
  return [
    descriptionMarkdown(rule.description),
    literalProse(rule.advice),
    ...(rule.origin === "tool" ? [] : [valuesTable(rule)]),
    ...rule.examples.slice(0, 1).map(exampleMarkdown),
    `\`gaussdb-lint explain ${rule.id}\` says more.`,
  ].join("\n\n");
}

/** `LongSupport` for `long_support`. SARIF wants a name that differs from the id by more than its letter case. */
function readableName(id: string): string {
  const name = id.replace(/(?:^|_)(.)/g, (_, initial: string) => initial.toUpperCase());
  return id.includes("_") ? name : `${name}Rule`;
}
