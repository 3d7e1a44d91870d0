import { FAMILIES } from "../../rules/index.js";
import { Settings } from "../config/settings.js";
import { codeSpan, table } from "../report/markdown-text.js";
import { descriptionMarkdown, exampleMarkdown, literalProse, valuesTable } from "../report/rule-help.js";
import { listed } from "../report/summary.js";
import type { Option } from "../rule/option.js";
import { parameterName, type Rule } from "../rule/rule.js";
import type { Capability } from "../target/capability.js";
import { allTargets, type Target } from "../target/target.js";
import { allSubjects, originSentence, rulesReading, type Subject } from "./subjects.js";
import { capabilitiesOf, describeEvidence, describeTargets, targetSentences } from "./targets.js";

const NOTICE = "<!-- Generated from the rule files by `npm run docs`. Do not edit. -->";

export function page(blocks: readonly string[]): string {
  return `${[NOTICE, ...blocks].filter((block) => block !== "").join("\n\n")}\n`;
}

export function linkTo(name: string, folder = ""): string {
  return `[${codeSpan(name)}](${folder}${name}.md)`;
}

export function subjectPage(subject: Subject): string {
  const { name, rule, option } = subject;
  return page([
    `# ${codeSpan(name)}${rule ? `: ${literalProse(rule.title)}` : ""}`,
    ...(option ? optionBlocks(option) : []),
    option && rule ? "## The rule" : "",
    ...(rule ? ruleBlocks(rule) : []),
    `${originSentence(subject)} See [all rules](README.md).`,
  ]);
}

function optionBlocks(option: Option<unknown>): string[] {
  const readers = rulesReading(option).map(({ id }) => linkTo(id));
  return [
    descriptionMarkdown(option.description),
    literalProse(`It takes ${option.takes}. The default is ${option.defaultLabel}.`),
    readers.length > 0 ? `It is read by ${listed(readers)}.` : "",
  ];
}

function ruleBlocks(rule: Rule): string[] {
  return [
    descriptionMarkdown(rule.description),
    "## What to do",
    literalProse(rule.advice),
    ...(rule.origin === "tool" ? [`Its level is ${defaultLevel(rule)}.`] : settingBlocks(rule)),
    rule.examples.length > 0 ? "## Examples" : "",
    ...rule.examples.map(exampleMarkdown),
  ];
}

function settingBlocks(rule: Rule): string[] {
  const underConvertAll = new Settings([], "convert-all").of(rule).value;
  const options = (rule.options ?? []).map(({ name }) => linkTo(name));
  const evidence = capabilitiesOf(rule).flatMap(evidenceRows);
  return [
    "## Values",
    valuesTable(rule),
    underConvertAll === rule.default ? "" : `The preset \`convert-all\` chooses ${codeSpan(underConvertAll)}.`,
    options.length > 0 ? `The rule also reads ${listed(options)}.` : "",
    "## Targets",
    targetSentences(rule),
    evidence.length > 0 ? table(["Feature", "Targets", "Supported", "Rests on"], evidence) : "",
  ];
}

/** A row for each group of targets whose answer and evidence are the same. */
function evidenceRows(capability: Capability): string[][] {
  const cellsFor = (target: Target): string[] => {
    const evidence = target.evidence(capability);
    return [evidence.supported ? "yes" : "no", literalProse(describeEvidence(evidence))];
  };
  const distinct = new Map(allTargets().map((target) => [cellsFor(target).join(), cellsFor(target)]));
  return Array.from(distinct, ([key, cells]) => [
    literalProse(capability.title),
    describeTargets((target) => cellsFor(target).join() === key),
    ...cells,
  ]);
}

function defaultLevel(rule: Rule): string {
  return new Settings().of(rule).choice.level;
}

export function indexPage(): string {
  const families = Object.entries(FAMILIES).filter(([, rules]) => rules.length > 0);
  const options = allSubjects().flatMap(({ option }) => (option ? [option] : []));
  const optionRows = options.map(({ name, takes, defaultLabel }) => [
    linkTo(name),
    literalProse(takes),
    literalProse(defaultLabel),
  ]);
  return page([
    "# Rules",
    "The level is that of the default value, on a target that needs the rule. `gaussdb-lint rules` shows the levels " +
      "under your settings, and [the table of parameters](../parameters.md) shows UGO's by target.",
    ...families.flatMap(([family, rules]) => [
      `## ${family}`,
      table(["Rule", "About", "Default", "Level", "Has a conversion"], rules.map(indexRow)),
    ]),
    "## Other parameters",
    table(["Parameter", "Takes", "Default"], optionRows),
  ]);
}

function indexRow(rule: Rule): string[] {
  const setting = parameterName(rule) === rule.id ? rule.default : `${parameterName(rule)}=${rule.default}`;
  const converts = Object.values(rule.values).some((choice) => choice.converts) || rule.openValue?.converts;
  const shown = rule.origin === "tool" ? "" : codeSpan(setting);
  return [linkTo(rule.id), literalProse(rule.title), shown, defaultLevel(rule), converts ? "yes" : "no"];
}
