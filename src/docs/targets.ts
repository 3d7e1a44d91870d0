import { listed } from "../report/summary.js";
import type { Rule } from "../rule/rule.js";
import type { Basis, Capability, Evidence } from "../target/capability.js";
import { allTargets, type Target } from "../target/target.js";
import { DEPLOYMENTS, GAUSS_VERSIONS, OPENGAUSS } from "../target/versions.js";

/** Best first. */
export const BASES: readonly Basis[] = ["engine", "manual", "ugo", "reading"];

export const BASIS_WORDS: Readonly<Record<Basis, string>> = {
  engine: "a run on the engine",
  manual: "that version's manual",
  ugo: "UGO's table alone",
  reading: "our reading",
};

/** How much of a rule a target needs. */
export interface Need {
  /** `part`: the target has some of what the rule is about, and the rule reports the rest. */
  readonly extent: "all" | "part" | "none";
  /** Missing when the rule asks nothing about the target. */
  readonly basis: Basis | undefined;
}

export function capabilitiesOf({ silentWith = [], consults = [] }: Rule): Capability[] {
  return [...new Set([...silentWith, ...consults])];
}

export function needOf(rule: Rule, target: Target): Need {
  const evidenceFor = (capabilities: readonly Capability[]): Evidence[] =>
    capabilities.map((capability) => target.evidence(capability));
  if (rule.silentWith?.every((capability) => target.has(capability))) {
    return { extent: "none", basis: weakestBasis(evidenceFor(rule.silentWith)) };
  }
  const evidence = evidenceFor(capabilitiesOf(rule));
  return { extent: evidence.some(({ supported }) => supported) ? "part" : "all", basis: weakestBasis(evidence) };
}

/** A claim that needs several entries is as sure as the least sure of them. */
function weakestBasis(evidence: readonly Evidence[]): Basis | undefined {
  return BASES.findLast((basis) => evidence.some((entry) => entry.basis === basis));
}

/** `distributed; centralized 1.4 to 2.7`: the targets that pass a test. */
export function describeTargets(test: (target: Target) => boolean): string {
  const targets = allTargets();
  const chosen = targets.filter(test);
  if (chosen.length === 0) return "no target";
  if (chosen.length === targets.length) return "every target";
  const groups = DEPLOYMENTS.flatMap((deployment) => {
    const versions = GAUSS_VERSIONS.filter((version) =>
      chosen.some((target) => target.deployment === deployment && target.version === version),
    );
    if (versions.length === 0) return [];
    return [`${deployment} ${versions.length === GAUSS_VERSIONS.length ? "(all versions)" : versionRanges(versions)}`];
  });
  const openGauss = chosen.filter(({ version }) => version === OPENGAUSS).map(({ label }) => label);
  return [...groups, ...openGauss].join("; ");
}

function versionRanges(versions: readonly string[]): string {
  const runs: string[][] = [[]];
  for (const version of GAUSS_VERSIONS) {
    if (versions.includes(version)) runs.at(-1)?.push(version);
    else runs.push([]);
  }
  return listed(runs.flatMap((run) => (run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run)));
}

/** Where the rule runs and where it is silent, in a sentence or two. */
export function targetSentences(rule: Rule): string {
  const isSilentOn = (target: Target): boolean => needOf(rule, target).extent === "none";
  const checked = `Checked on ${describeTargets((target) => !isSilentOn(target))}.`;
  if (!allTargets().some(isSilentOn)) return checked;
  const canBeForced = Object.values(rule.values).some(({ converts }) => converts);
  const unless = canBeForced ? ", unless a converting value is set by name" : "";
  return `${checked} Silent on ${describeTargets(isSilentOn)}${unless}.`;
}

export function describeEvidence({ basis, source }: Evidence): string {
  return source === undefined ? BASIS_WORDS[basis] : `${BASIS_WORDS[basis]}: ${source}`;
}
