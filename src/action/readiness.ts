import { isWithin } from "../files/index.js";
import { describeReadiness, meetsMinimum, type Readiness } from "../readiness/readiness.js";
import type { Job } from "./job.js";
import { setOutputs } from "./outputs.js";

/** Publishes the readiness. Returns the reason, if any, for which it fails the step. */
export function judgeReadiness({ inputs, project, log }: Job, readiness: Readiness): string[] {
  // The config's minimum is about the whole project.
  const isWhole = project.namedPaths.some((path) => isWithin(path, project.root));
  const minimum = inputs.minReadiness ?? (isWhole ? project.config.minReadiness : undefined);
  const passes = meetsMinimum(readiness, minimum ?? 0);
  setOutputs({ readiness: readiness.percent });
  log[passes ? "info" : "error"](describeReadiness(readiness, minimum));
  return passes ? [] : [`readiness is below ${minimum}%`];
}
