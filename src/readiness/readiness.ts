import type { Project } from "../engine/project.js";
import { counted, grouped } from "../report/summary.js";
import type { Status } from "./kinds.js";
import { type CodeObject, statusOf } from "./objects.js";
import { survey, type SurveyOptions } from "./survey.js";

export const DEFINITION =
  "Readiness is the share of objects that need no person: they are ready as they are, or convert with or without a loss.";

/** How many objects have each status. */
export interface Readiness extends Readonly<Record<Status, number>> {
  readonly objects: number;
  /** Rounded down to a tenth, so it is 100 only when nothing is blocked. It is 0 when there are no objects. */
  readonly percent: number;
}

/** The headline figure for everything that a project's paths hold, whatever has changed or is in the baseline. */
export async function measureReadiness(project: Project, options?: SurveyOptions): Promise<Readiness> {
  return readinessOf((await survey(project, options)).objects);
}

export function readinessOf(objects: readonly CodeObject[]): Readiness {
  const counts = { ready: 0, automatic: 0, lossy: 0, manual: 0 };
  for (const object of objects) counts[statusOf(object)]++;
  return { percent: percentOf(objects.length - counts.manual, objects.length), objects: objects.length, ...counts };
}

export function percentOf(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10;
}

/** Compares the exact share, not the rounded one. */
export function meetsMinimum({ objects, manual }: Readiness, minimum: number): boolean {
  return (objects === 0 ? 0 : ((objects - manual) * 100) / objects) >= minimum;
}

/** `Readiness is 87.5% (7 of 8 objects with no error), below the minimum of 90%.` */
export function describeReadiness(readiness: Readiness, minimum?: number): string {
  const { percent, objects, manual } = readiness;
  const figure = `Readiness is ${percent}% (${grouped(objects - manual)} of ${counted(objects, "object")} with no error)`;
  if (minimum === undefined) return `${figure}.`;
  return `${figure}, ${meetsMinimum(readiness, minimum) ? "which meets" : "below"} the minimum of ${minimum}%.`;
}
