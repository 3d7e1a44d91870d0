import { RULES } from "../../rules/index.js";
import { didYouMean } from "../config/nearest.js";
import { allParameters, findParameter, findRule, normalized } from "../config/parameters.js";
import { UsageError } from "../files/errors.js";
import type { Option } from "../rule/option.js";
import type { Rule } from "../rule/rule.js";

/** What one name stands for: a rule, an option, or, as with `deployment_type`, both. */
export interface Subject {
  readonly name: string;
  readonly rule?: Rule;
  readonly option?: Option<unknown>;
}

export function allSubjects(): Subject[] {
  const options = allParameters().flatMap(({ option }) => (option ? [option] : []));
  const lone = options.filter(({ name }) => !findRule(name));
  return [
    ...RULES.map((rule) => ({ name: rule.id, rule, option: findParameter(rule.id)?.option })),
    ...lone.map((option) => ({ name: option.name, option })),
  ];
}

/** Finds a subject by its name, or by the name of its rule's parameter. */
export function requireSubject(name: string): Subject {
  const subjects = allSubjects();
  const wanted = normalized(name);
  const owner = findParameter(name)?.rule;
  const subject =
    subjects.find((known) => normalized(known.name) === wanted) ?? subjects.find(({ rule }) => owner && rule === owner);
  if (subject) return subject;
  const names = [...subjects, ...allParameters()].map((known) => known.name);
  throw new UsageError(
    `There is no rule or parameter ${name}.${didYouMean(name, names)} \`gaussdb-lint rules\` lists them.`,
  );
}

export function isFromUgo({ rule, option }: Subject): boolean {
  return rule?.origin === "ugo" || option?.origin === "ugo";
}

export function rulesReading(option: Option<unknown>): Rule[] {
  return RULES.filter(({ options }) => options?.includes(option));
}

export function originSentence(subject: Subject): string {
  if (isFromUgo(subject))
    return "The name comes from UGO's table of parameters. Where that gives no values or default, they are ours.";
  return subject.rule?.origin === "tool"
    ? "This finding is about the run itself, not about GaussDB."
    : "UGO's table of parameters has no entry for this.";
}
