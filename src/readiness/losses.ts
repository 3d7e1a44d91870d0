import { findRule } from "../config/parameters.js";
import type { Finding } from "../finding.js";
import { redactFinding } from "../report/redact.js";
import { causesIn, type Occurrence } from "./causes.js";
import type { CodeObject } from "./objects.js";
import { type Place, placeOf } from "./places.js";

export interface LossPlace extends Place {
  readonly consequence: string;
}

/** The warnings of one rule under one setting: what is dropped, narrowed or behaves differently. */
export interface Loss {
  readonly rule: string;
  readonly title: string;
  /** The setting that accepts it, as `name=value`. */
  readonly setting?: string;
  readonly objects: number;
  /** What happens on the target, if that is the same in every place. */
  readonly consequence?: string;
  readonly places: readonly LossPlace[];
}

/** Includes the losses in blocked objects, which come about once those are cleared. */
export function lossesIn(objects: readonly CodeObject[]): Loss[] {
  const keyOf = (finding: Finding): string | undefined =>
    finding.level === "warning" ? `${finding.rule} ${settingOf(finding)}` : undefined;
  return causesIn(objects, keyOf).map(({ first: { finding }, objects: affected, occurrences }) => {
    const places = occurrences.map(lossPlaceOf);
    const [consequence, other] = new Set(places.map((place) => place.consequence));
    return {
      rule: finding.rule,
      title: findRule(finding.rule)?.title ?? finding.rule,
      setting: settingOf(finding),
      objects: affected.size,
      consequence: other === undefined ? consequence : undefined,
      places,
    };
  });
}

function lossPlaceOf(occurrence: Occurrence): LossPlace {
  return { ...placeOf(occurrence), consequence: redactFinding(occurrence.finding, occurrence.file).consequence };
}

function settingOf({ parameter }: Finding): string | undefined {
  return parameter && `${parameter.name}=${parameter.value}`;
}
