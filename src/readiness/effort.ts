import { DEFAULT_WEIGHTS, requireWeightName } from "../config/effort.js";
import type { Finding, Level } from "../finding.js";
import { causesIn } from "./causes.js";
import type { Survey } from "./survey.js";

export const HOURS_A_DAY = 8;

export type Weights = Readonly<Record<Level | "repeat", number> & Partial<Record<string, number>>>;

/** An estimate from weights. Nothing in it was measured. */
export interface Effort {
  readonly isEstimate: true;
  readonly hours: number;
  readonly days: number;
  /** The hours for solving errors, reviewing warnings and spot-checking conversions. */
  readonly byLevel: Readonly<Record<Level, number>>;
  readonly weights: Weights;
}

/** A rule costs `weight × objects ^ repeat` at each level, since the hundredth fix of a kind is quicker than the first. */
export function estimateEffort({ objects, project }: Survey): Effort {
  const configured = Object.entries(project.config.effort ?? {});
  const weights: Weights = {
    ...DEFAULT_WEIGHTS,
    ...Object.fromEntries(configured.map(([name, weight]) => [requireWeightName(name), weight])),
  };
  const hours = { error: 0, warning: 0, note: 0 };
  for (const cause of causesIn(objects, workIn)) {
    const { rule, level } = cause.first.finding;
    hours[level] += (weights[rule] ?? weights[level]) * cause.objects.size ** weights.repeat;
  }
  const byLevel = { error: tenths(hours.error), warning: tenths(hours.warning), note: tenths(hours.note) };
  const total = tenths(byLevel.error + byLevel.warning + byLevel.note);
  return { isEstimate: true, hours: total, days: tenths(total / HOURS_A_DAY), byLevel, weights };
}

/** A note that changes nothing costs nothing. */
function workIn({ rule, level, fixable }: Finding): string | undefined {
  return level === "note" && !fixable ? undefined : `${level} ${rule}`;
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
