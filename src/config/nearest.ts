import { distance } from "fastest-levenshtein";

/** ` Did you mean x?`, or nothing when no candidate is close. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  const wanted = name.toLowerCase();
  const score = (candidate: string): number => distance(wanted, candidate.toLowerCase());
  const [closest] = candidates.toSorted((a, b) => score(a) - score(b));
  const containing = candidates.find((candidate) => wanted.length > 2 && candidate.toLowerCase().includes(wanted));
  const nearest = closest !== undefined && score(closest) <= Math.max(2, wanted.length / 3) ? closest : containing;
  return nearest === undefined ? "" : ` Did you mean ${nearest}?`;
}
