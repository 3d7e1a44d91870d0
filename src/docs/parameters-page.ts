import { codeSpan, table } from "../report/markdown-text.js";
import { literalProse, valuesOf } from "../report/rule-help.js";
import type { Rule } from "../rule/rule.js";
import type { Basis } from "../target/capability.js";
import { allTargets, type Target } from "../target/target.js";
import { OPENGAUSS } from "../target/versions.js";
import { linkTo, page } from "./rule-pages.js";
import { allSubjects, isFromUgo, type Subject } from "./subjects.js";
import { BASES, BASIS_WORDS, type Need, needOf } from "./targets.js";

const MARKS: Readonly<Record<Need["extent"], string>> = { all: "●", part: "◐", none: "○" };
const LETTERS: Readonly<Record<Basis, string>> = { engine: "E", manual: "M", ugo: "U", reading: "R" };

/** UGO's parameters by target, with what each entry rests on. */
export function parametersPage(): string {
  const targets = allTargets();
  const subjects = allSubjects().filter(isFromUgo);
  const rows = subjects.map((subject) => [
    linkTo(subject.name, "rules/"),
    valuesCell(subject),
    ...targets.map((target) => (subject.rule ? needCell(subject.rule, target) : "")),
  ]);
  const legend = [
    [MARKS.all, "The target needs the rule."],
    [MARKS.part, "The target supports some of it, and the rule reports what is left."],
    [MARKS.none, "The target supports it. The rule is silent, unless a converting value is set by name."],
    ...BASES.map((basis) => [LETTERS[basis], `The entry rests on ${BASIS_WORDS[basis]}.`]),
    ["no letter", "The rule is the same on every target, by our reading of UGO's table."],
    ["empty", "The parameter only carries data for other rules."],
  ];
  return page([
    "# UGO's parameters by target",
    `These ${subjects.length} parameters have the names that Huawei's UGO gives them. UGO's table names few values ` +
      "and no defaults, so the values and the defaults (in bold) are ours unless that table prints them.",
    "D is distributed GaussDB and C centralized. An entry that needs several facts has the letter of the least " +
      "sure; the parameter's page lists them all. The only engine that anything was run on is openGauss 6.",
    table(["Mark", "Meaning"], legend),
    table(["Parameter", "Values", ...targets.map(shortLabel)], rows),
  ]);
}

function valuesCell({ rule, option }: Subject): string {
  if (option) return `${literalProse(option.takes)}; **${literalProse(option.defaultLabel)}**`;
  const names = rule ? valuesOf(rule).map(([value]) => value) : [];
  return names.map((value) => (value === rule?.default ? `**${codeSpan(value)}**` : codeSpan(value))).join(", ");
}

function needCell(rule: Rule, target: Target): string {
  const { extent, basis } = needOf(rule, target);
  return MARKS[extent] + (basis ? LETTERS[basis] : "");
}

function shortLabel({ deployment, version, label }: Target): string {
  return version === OPENGAUSS ? label : `${deployment.charAt(0).toUpperCase()} ${version}`;
}
