import type { FileResult } from "../engine/result.js";
import type { Finding } from "../finding.js";
import type { CodeObject } from "./objects.js";

export interface Occurrence {
  readonly finding: Finding;
  readonly file: FileResult;
  readonly object: CodeObject;
}

/** Findings that have something in common, and the objects that they are in. */
export interface Cause {
  /** Stands for them all. */
  readonly first: Occurrence;
  readonly occurrences: Occurrence[];
  readonly objects: Set<CodeObject>;
}

/** Groups the findings that have a key by it. The cause with the most objects comes first. */
export function causesIn(objects: readonly CodeObject[], keyOf: (finding: Finding) => string | undefined): Cause[] {
  const causes = new Map<string, Cause>();
  for (const occurrence of occurrencesIn(objects)) {
    const key = keyOf(occurrence.finding);
    if (key === undefined) continue;
    let cause = causes.get(key);
    if (!cause) causes.set(key, (cause = { first: occurrence, occurrences: [], objects: new Set() }));
    cause.occurrences.push(occurrence);
    cause.objects.add(occurrence.object);
  }
  return [...causes.values()].sort(
    (a, b) => b.objects.size - a.objects.size || b.occurrences.length - a.occurrences.length,
  );
}

export function* occurrencesIn(objects: readonly CodeObject[]): Generator<Occurrence> {
  for (const object of objects) {
    for (const { file, findings } of object.statements) {
      for (const finding of findings) yield { finding, file, object };
    }
  }
}
