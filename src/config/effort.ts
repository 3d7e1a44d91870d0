import { UsageError } from "../files/errors.js";
import { didYouMean } from "./nearest.js";
import { findRule, normalized } from "./parameters.js";

/** The hours that a rule's first object takes at each level, and how fast the cost grows with further objects. */
export const DEFAULT_WEIGHTS = { error: 4, warning: 1, note: 0.25, repeat: 0.5 } as const;

/** The name as the estimate spells it: one of the default weights, or a rule's id. */
export function requireWeightName(name: string): string {
  const names = Object.keys(DEFAULT_WEIGHTS);
  const known = names.find((candidate) => candidate === normalized(name)) ?? findRule(name)?.id;
  if (known !== undefined) return known;
  throw new UsageError(
    `There is no effort weight ${name}. The weights are ${names.join(", ")} and rule ids.${didYouMean(name, names)}`,
  );
}
