import type { RuleSetting } from "../config/settings.js";
import type { Level, RelatedLocation } from "../finding.js";
import { Refusal, type Report } from "../rule/context.js";
import type { Edit } from "../rule/edits.js";
import type { Rule } from "../rule/rule.js";
import type { Span } from "../source/span.js";
import { adviceFor } from "./advice.js";
import { withDeletionsApart } from "./overlaps.js";

/** A rule's report with its level and conversion settled, still placed by offsets. */
export interface Observation {
  readonly rule: Rule;
  readonly at: Span;
  readonly level: Level;
  readonly problem: string;
  readonly consequence: string;
  readonly advice: string;
  /** Empty when nothing is converted. */
  readonly edits: readonly Edit[];
  readonly related: readonly RelatedLocation[] | undefined;
}

const NO_EDITS: readonly Edit[] = [];

export function observe(rule: Rule, setting: RuleSetting, report: Report): Observation {
  const { choice } = setting;
  const conversion = choice.converts ? report.convert?.() : undefined;
  const edits = conversion === undefined || conversion instanceof Refusal ? NO_EDITS : withDeletionsApart(conversion);
  const observation: Observation = {
    rule,
    at: { start: report.at.start, end: report.at.end },
    level: report.level ?? (choice.level === "silent" ? "note" : choice.level),
    problem: report.problem,
    consequence: report.consequence ?? choice.consequence,
    advice: report.advice ?? adviceFor(rule, setting, edits.length > 0),
    edits,
    related: report.related,
  };
  if (conversion instanceof Refusal) return refused(observation, conversion, setting, report.advice);
  if (choice.converts && edits.length === 0 && report.level === undefined) {
    // A converting value's level holds only once the conversion has run.
    return refused(observation, new Refusal("there is no conversion for this form", undefined), setting, report.advice);
  }
  return observation;
}

/** The same observation, left for a person because its conversion cannot run. */
export function refused(
  observation: Observation,
  refusal: Refusal,
  setting: RuleSetting,
  advice?: string,
): Observation {
  return {
    ...observation,
    level: refusal.level ?? (setting.isNeeded ? "error" : "note"),
    consequence: `It is not converted, because ${refusal.reason}.`,
    advice: advice ?? observation.rule.advice,
    edits: NO_EDITS,
  };
}
