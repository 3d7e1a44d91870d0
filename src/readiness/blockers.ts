import { findRule } from "../config/parameters.js";
import { causesIn } from "./causes.js";
import { type Place, placeOf } from "./places.js";
import { blockingRules, type Remedy, RemedyFinder } from "./remedies.js";
import type { Survey } from "./survey.js";

/** A rule whose errors hold objects up. */
export interface Blocker {
  readonly rule: string;
  readonly title: string;
  readonly objects: number;
  /** The objects that nothing else holds up. */
  readonly onlyBlockerOf: number;
  readonly findings: number;
  readonly advice: string;
  /** Empty when no setting clears it. */
  readonly settings: readonly Remedy[];
  readonly example: Place;
}

/** The rule that holds up the most objects comes first. */
export function blockersIn(survey: Survey): Blocker[] {
  const finder = new RemedyFinder(survey);
  const causes = causesIn(survey.objects, ({ level, rule }) => (level === "error" ? rule : undefined));
  return causes.map((cause) => {
    const { rule } = cause.first.finding;
    const { title = rule, advice = "" } = findRule(rule) ?? {};
    return {
      rule,
      title,
      objects: cause.objects.size,
      onlyBlockerOf: [...cause.objects].filter((object) => blockingRules(object).size === 1).length,
      findings: new Set(cause.occurrences.map(({ finding }) => finding)).size,
      advice,
      settings: finder.remediesFor(cause),
      example: placeOf(cause.first),
    };
  });
}
