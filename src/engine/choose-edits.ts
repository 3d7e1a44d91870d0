import type { Edit } from "../rule/edits.js";
import type { Observation } from "./observation.js";

/** The edits that can be made in one pass, sorted. Wider conversions go first; those in their way wait for the next. */
export function chooseEdits(observations: readonly Observation[]): Edit[] {
  const converting = observations.filter(({ edits }) => edits.length > 0);
  if (converting.length === 0) return [];
  const candidates = whoseTurn(converting);
  const neighbours = touchingEdits(candidates.flatMap(({ edits }) => edits));
  const chosen = new Set<Edit>();
  for (const { edits } of candidates.toSorted((a, b) => weight(b) - weight(a))) {
    const isBlocked = edits.some((edit) => neighbours.get(edit)?.some((other) => chosen.has(other)));
    if (!isBlocked) for (const edit of edits) chosen.add(edit);
  }
  return withoutRepeats([...chosen].sort(byPosition));
}

/** Directives are settled first; then come ordinary edits, then those that wait, and then new spellings. */
function whoseTurn(observations: Observation[]): Observation[] {
  const early = observations
    .map((observation) => ({ ...observation, edits: observation.edits.filter((edit) => !edit.comesLast) }))
    .filter(({ edits }) => edits.length > 0);
  const turns = [
    early.filter(({ edits }) => edits.some((edit) => edit.disables)),
    early.filter(({ edits }) => !edits.some((edit) => edit.waits)),
    early,
  ];
  return turns.find((turn) => turn.length > 0) ?? observations;
}

/** Taking code away comes before rewriting it, so that comments hold the text as it was written. */
function weight({ edits }: Observation): number {
  return edits.reduce((widest, edit) => Math.max(widest, (edit.end - edit.start) * 2 + (edit.discards ? 1 : 0)), 0);
}

/** For each edit, the others that overlap or touch it. Stacking insertions get in the way only of what spans them. */
function touchingEdits(edits: Edit[]): Map<Edit, Edit[]> {
  const neighbours = new Map<Edit, Edit[]>();
  const link = (edit: Edit, other: Edit): void => {
    const known = neighbours.get(edit);
    if (known) known.push(other);
    else neighbours.set(edit, [other]);
  };
  let open: Edit[] = [];
  for (const edit of edits.sort(byPosition)) {
    open = open.filter(({ end }) => end >= edit.start);
    for (const other of open) {
      if (edit.stacks && other.end === edit.start) continue;
      link(edit, other);
      link(other, edit);
    }
    if (!edit.stacks) open.push(edit);
  }
  return neighbours;
}

/** At one place, what ends the code before it comes first, then stacked insertions, then what replaces the code after. */
function byPosition(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end || Number(a.stacks ?? false) - Number(b.stacks ?? false);
}

/** Two findings may stack the same declaration or statement. */
function withoutRepeats(edits: Edit[]): Edit[] {
  const stacked = new Set<string>();
  return edits.filter(({ stacks, start, text }) => {
    if (!stacks) return true;
    const key = `${start} ${text}`;
    return !stacked.has(key) && stacked.add(key);
  });
}
