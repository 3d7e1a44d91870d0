import { isAtLeast } from "../finding.js";
import type { Edit } from "../rule/edits.js";
import type { Span } from "../source/span.js";
import type { Observation } from "./observation.js";

/** Stands for a later pass's edits, which have no place of their own in the file. */
export const UNPLACED: Edit = { start: -1, end: -1, text: "" };

/** The first pass's observations, and whatever errors and losses only show in later ones. */
export class ObservationLog {
  readonly all: Observation[];
  private byStart: Map<string, Observation> | undefined;

  constructor(first: readonly Observation[]) {
    this.all = [...first];
  }

  /** `at` is its place in the file. `isInNewText` when a conversion wrote, and perhaps only moved, what it is about. */
  addIfNew(later: Observation, at: Span, isInNewText: boolean): void {
    if (later.level === "note") return;
    const isAsBad = (known: Observation | undefined): boolean =>
      known?.rule === later.rule && isAtLeast(known.level, later.level);
    const isSame = (known: Observation): boolean =>
      (known.at.start <= at.end && at.start <= known.at.end) || (isInNewText && known.problem === later.problem);

    this.byStart ??= new Map(this.all.map((known) => [`${known.rule.id} ${known.at.start}`, known]));
    if (isAsBad(this.byStart.get(`${later.rule.id} ${at.start}`))) return;
    if (this.all.some((known) => isAsBad(known) && isSame(known))) return;
    this.all.push({ ...later, at, edits: later.edits.length > 0 ? [UNPLACED] : [] });
  }
}
