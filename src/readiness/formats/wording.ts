// The sentences and tables that the terminal, Markdown and HTML reports share. All of it is plain text.
import { DEFAULT_WEIGHTS } from "../../config/effort.js";
import { counted, grouped, listed } from "../../report/summary.js";
import type { Assessment } from "../assess.js";
import type { Blocker } from "../blockers.js";
import type { Comparison } from "../comparison.js";
import { type Effort, HOURS_A_DAY } from "../effort.js";
import { KIND_LABELS, STATUSES } from "../kinds.js";
import type { Loss, LossPlace } from "../losses.js";
import type { Place } from "../places.js";
import { describeReadiness, type Readiness } from "../readiness.js";
import type { Remedy } from "../remedies.js";

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export const NOTHING_BLOCKED = "Nothing is blocked.";
export const NO_LOSSES = "The current settings accept no loss.";
export const NO_SETTING = "No setting clears it.";
export const BLOCKERS_INTRO = "Ranked by the objects that they hold up. Each setting was tried on those objects.";
export const LOSSES_INTRO = "With the current settings, these are dropped, narrowed or behave differently.";

const COUNT_HEADERS = ["Objects", "As it is", "Automatic", "With a loss", "Needs a person", "Readiness"];
const MAX_FIRST_STEPS = 3;
/** Estimates that are this close do not tell targets apart. */
const ABOUT_THE_SAME = 1.02;

export function scopeSentence({ target, preset, summary, readiness }: Assessment): string {
  const scope = `${counted(readiness.objects, "object")} in ${counted(summary.files, "file")}`;
  return `${scope}, checked for ${target.label}${target.isAssumed ? " (assumed)" : ""} with the ${preset} preset.`;
}

export function countingSentences({ summary: { suppressions } }: Assessment): string {
  const comments = suppressions > 0 ? ` (${counted(suppressions, "comment")})` : "";
  return (
    "A file's data, grants and scripts count as one object each. " +
    `Findings in the baseline count; suppressed ones${comments} and rules that are off do not.`
  );
}

export function gateSentence({ readiness, gate }: Assessment): string | undefined {
  if (gate.minReadiness === undefined) return undefined;
  return `${gate.passed ? "Passed" : "Failed"}: ${describeReadiness(readiness, gate.minReadiness)}`;
}

export function kindsTable({ kinds, readiness }: Assessment): Table {
  const rows = kinds.map((row) => [KIND_LABELS[row.kind], ...countCells(row)]);
  return { header: ["Kind", ...COUNT_HEADERS], rows: [...rows, ["All", ...countCells(readiness)]] };
}

export function comparisonTable({ comparison }: Assessment): Table {
  const rows = comparison.map((row) => [targetName(row), ...countCells(row.readiness), `${roughly(row.hours)} h`]);
  return { header: ["Target", ...COUNT_HEADERS, "Estimate"], rows };
}

export function targetName({ label, isCurrent }: Comparison): string {
  return isCurrent ? `${label} (current)` : label;
}

export function leastWorkSentence({ comparison }: Assessment): string {
  const least = Math.min(...comparison.map(({ hours }) => hours));
  const best = comparison.filter(({ hours }) => hours <= least * ABOUT_THE_SAME).map(({ label }) => label);
  if (best.length === comparison.length) return "By the estimate, every target is about the same work.";
  return `By the estimate, ${listed(best)} would be the least work.`;
}

/** The settings that free the most objects, and then the rewrites that do. */
export function firstSteps({ blockers }: Assessment): string[] {
  const bySetting = blockers.flatMap(({ settings: [best] }) => (best && best.frees > 0 ? [best] : []));
  const byHand = blockers.filter(({ settings: [best], onlyBlockerOf }) => onlyBlockerOf > (best?.frees ?? 0));
  return [
    ...top(bySetting, ({ frees }) => frees).map(
      (remedy) => `Set ${assignment(remedy)} to free ${counted(remedy.frees, "object")}.${lossSentence(remedy)}`,
    ),
    ...top(byHand, ({ onlyBlockerOf }) => onlyBlockerOf).map(
      ({ rule, findings, onlyBlockerOf }) =>
        `Solve ${counted(findings, "error")} of ${rule} to free ${counted(onlyBlockerOf, "object")}.`,
    ),
  ];
}

export function holdsUp({ objects, onlyBlockerOf, findings }: Blocker): string {
  const alone = onlyBlockerOf > 0 ? `the only blocker of ${grouped(onlyBlockerOf)}` : "never the only blocker";
  return `Holds up ${counted(objects, "object")} with ${counted(findings, "error")}, and is ${alone}.`;
}

export function assignment({ parameter, value }: Remedy): string {
  return `${parameter}=${value}`;
}

/** Follows the setting's name and value. */
export function remedyEffect(remedy: Remedy, { objects }: Blocker): string {
  const { does, clears, frees } = remedy;
  const reach = `clears it in ${grouped(clears)} of ${counted(objects, "object")} and frees ${grouped(frees)}`;
  return `${reach}: it ${does}.${lossSentence(remedy)}`;
}

export function lossReach({ places, objects }: Loss): string {
  return `${counted(places.length, "place")} in ${counted(objects, "object")}`;
}

export function lossEffect({ consequence }: Loss): string {
  return consequence ?? "The effect differs from place to place.";
}

export function lossDetail({ problem, consequence }: LossPlace, loss: Loss): string {
  return loss.consequence === undefined ? `${problem} ${consequence}` : problem;
}

export function locationOf({ path, line }: Place): string {
  return `${path}:${line}`;
}

export function effortSentence({ hours, days }: Effort): string {
  return `An estimate, not a measurement: about ${roughly(hours)} h, or ${roughly(days)} working days of ${HOURS_A_DAY} h.`;
}

export function effortTable({ byLevel, weights }: Effort): Table {
  const work = [
    ["Solve errors", "error"],
    ["Review losses", "warning"],
    ["Spot-check conversions", "note"],
  ] as const;
  const rows = work.map(([label, level]) => [label, `${level}: ${weights[level]}`, roughly(byLevel[level])]);
  return { header: ["Work", "Weight in hours", "Hours"], rows };
}

export function effortMethod({ weights }: Effort): string {
  const own = Object.entries(weights).filter(([name]) => !(name in DEFAULT_WEIGHTS));
  const ownWeights =
    own.length > 0 ? ` Rules with their own weight: ${own.map((pair) => pair.join(" ")).join(", ")}.` : "";
  return (
    `Each rule costs its weight times the number of its objects to the power ${weights.repeat} (repeat).${ownWeights} ` +
    "Set the weights under effort in the config. Moving data, tuning and application testing are not included."
  );
}

/** Tenths of an hour would suggest a precision that a large estimate does not have. */
export function roughly(amount: number): string {
  return amount < 10 ? String(amount) : grouped(Math.round(amount));
}

function countCells(readiness: Readiness): string[] {
  const counts = [readiness.objects, ...STATUSES.map((status) => readiness[status])];
  return [...counts.map(grouped), `${readiness.percent}%`];
}

function lossSentence({ loss }: Remedy): string {
  return loss ? ` The loss: ${loss}` : "";
}

function top<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  return items.toSorted((a, b) => score(b) - score(a)).slice(0, MAX_FIRST_STEPS);
}
