import { summarize, type Summary } from "../engine/result.js";
import { WORST_FIRST } from "../report/findings.js";
import { type Blocker, blockersIn } from "./blockers.js";
import { compareTargets, type Comparison } from "./comparison.js";
import { type Effort, estimateEffort } from "./effort.js";
import { type Kind, KINDS, type Status } from "./kinds.js";
import { type Loss, lossesIn } from "./losses.js";
import { type CodeObject, findingsOf, statusOf } from "./objects.js";
import { DEFINITION, meetsMinimum, type Readiness, readinessOf } from "./readiness.js";
import type { Survey, SurveyOptions } from "./survey.js";

export interface AssessOptions extends SurveyOptions {
  /** The readiness, from 0 to 100, below which the gate fails. The default is the config's, or no gate. */
  readonly minReadiness?: number;
  /** `false` leaves out the comparison of targets, which takes two more checks. */
  readonly compare?: boolean;
}

export interface ObjectStatus {
  readonly kind: Kind;
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly status: Status;
  /** The rules that have findings in it, the worst first. */
  readonly rules: readonly string[];
}

/** The readiness report, as `--format json` prints it. It holds no secret. */
export interface Assessment {
  readonly version: 1;
  readonly target: {
    readonly deployment: string;
    readonly version: string;
    readonly label: string;
    /** Nobody chose it, or a part of it. */
    readonly isAssumed: boolean;
  };
  readonly preset: string;
  readonly readiness: Readiness & { readonly definition: string };
  readonly gate: { readonly minReadiness?: number; readonly passed: boolean };
  /** `suppressions` counts the `gaussdb-lint-ignore` comments. */
  readonly summary: Summary & { readonly suppressions: number };
  readonly kinds: readonly (Readiness & { readonly kind: Kind })[];
  readonly blockers: readonly Blocker[];
  readonly losses: readonly Loss[];
  readonly comparison: readonly Comparison[];
  readonly effort: Effort;
  readonly objects: readonly ObjectStatus[];
}

export async function assess(survey: Survey, options: AssessOptions = {}): Promise<Assessment> {
  const { project, objects, suppressions } = survey;
  const { target, assumed, preset } = project.settings;
  const { deployment, version, label } = target;
  const { minReadiness = project.config.minReadiness, compare = true } = options;
  const readiness = readinessOf(objects);
  return {
    version: 1,
    target: { deployment, version, label, isAssumed: assumed.deployment || assumed.version },
    preset,
    readiness: { ...readiness, definition: DEFINITION },
    gate: { minReadiness, passed: meetsMinimum(readiness, minReadiness ?? 0) },
    summary: { ...summarize(survey), suppressions },
    kinds: readinessByKind(objects),
    blockers: blockersIn(survey),
    losses: lossesIn(objects),
    comparison: compare && objects.length > 0 ? await compareTargets(survey, options) : [],
    effort: estimateEffort(survey),
    objects: objects.map(describeObject),
  };
}

function readinessByKind(objects: readonly CodeObject[]): Assessment["kinds"] {
  const rows = KINDS.map((kind) => ({ kind, ...readinessOf(objects.filter((object) => object.kind === kind)) }));
  return rows.filter((row) => row.objects > 0);
}

function describeObject(object: CodeObject): ObjectStatus {
  const { kind, name, path, line } = object;
  const findings = findingsOf(object);
  const worstFirst = WORST_FIRST.flatMap((wanted) => findings.filter(({ level }) => level === wanted));
  const rules = [...new Set(worstFirst.map(({ rule }) => rule))];
  return { kind, name, path, line, status: statusOf(object), rules };
}
