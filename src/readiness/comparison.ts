import { gaussVersion } from "../config/target-options.js";
import { Project } from "../engine/project.js";
import { OPENGAUSS } from "../target/versions.js";
import { estimateEffort } from "./effort.js";
import { type Readiness, readinessOf } from "./readiness.js";
import { type Survey, survey, type SurveyOptions } from "./survey.js";

/** The same code and settings on one target. */
export interface Comparison {
  readonly label: string;
  readonly deployment: string;
  readonly version: string;
  readonly isCurrent: boolean;
  readonly readiness: Readiness;
  /** The effort estimate. */
  readonly hours: number;
}

/** Centralized and distributed GaussDB of the chosen version, and openGauss. */
export async function compareTargets(current: Survey, options: SurveyOptions): Promise<Comparison[]> {
  const { target: chosen } = current.project.settings;
  const version = chosen.version === OPENGAUSS ? gaussVersion.default : chosen.version;
  const targets = [
    { deployment: "centralized", gaussVersion: version },
    { deployment: "distributed", gaussVersion: version },
    { deployment: "centralized", gaussVersion: OPENGAUSS },
  ];
  const comparisons: Comparison[] = [];
  for (const target of targets) {
    const project = new Project({ ...current.project.options, ...target });
    const { label, deployment } = project.settings.target;
    const isCurrent = label === chosen.label && !hasOtherTargets(current);
    const surveyed = isCurrent ? current : await survey(project, options);
    const [readiness, { hours }] = [readinessOf(surveyed.objects), estimateEffort(surveyed)];
    comparisons.push({ label, deployment, version: target.gaussVersion, isCurrent, readiness, hours });
  }
  return comparisons;
}

/** An override can give some paths a target of their own. */
function hasOtherTargets({ project, inputs }: Survey): boolean {
  return inputs.some(({ file }) => project.settingsFor(file).target.label !== project.settings.target.label);
}
