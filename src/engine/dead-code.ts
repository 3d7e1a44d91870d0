import { countLeading } from "../source/sorted.js";
import { contains, type Span } from "../source/span.js";
import type { Observation } from "./observation.js";

/** Drops what was found in code that a conversion takes away, and softens what was found in code that is not compiled. */
export function allowingForDeadCode(observations: Observation[]): Observation[] {
  if (observations.length < 2) return observations;
  const isDisabled = markedBy(observations, "disables");
  return withoutDiscarded(
    isDisabled ? observations.map((found) => (isDisabled(found) ? notCompiled(found) : found)) : observations,
  );
}

function withoutDiscarded(observations: Observation[]): Observation[] {
  const isDiscarded = markedBy(observations, "discards");
  return isDiscarded ? observations.filter((observation) => !isDiscarded(observation)) : observations;
}

function notCompiled(observation: Observation): Observation {
  return {
    ...observation,
    level: observation.level === "error" ? "warning" : observation.level,
    consequence: "This code is left out under the present plsql_ccflags, so it is not converted.",
    advice: observation.rule.advice,
    edits: [],
  };
}

/** A test for lying inside another finding's edit with this flag. Nothing when no edit has it. */
function markedBy(
  observations: readonly Observation[],
  flag: "discards" | "disables",
): ((observation: Observation) => boolean) | undefined {
  const spans = outermostSpans(observations.flatMap(({ edits }) => edits.filter((edit) => edit[flag])));
  if (spans.length === 0) return undefined;
  return ({ at, edits }) => {
    const span = spans[countLeading(spans, ({ start }) => start <= at.start) - 1];
    return span !== undefined && contains(span, at) && !edits.some((own) => own[flag] && contains(own, span));
  };
}

function outermostSpans(spans: Span[]): Span[] {
  const outermost: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.end > (outermost.at(-1)?.end ?? -1)) outermost.push(span);
  }
  return outermost;
}
