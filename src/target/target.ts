import { type Capability, type Evidence, no } from "./capability.js";
import { type Deployment, DEPLOYMENTS, GAUSS_VERSIONS, OPENGAUSS, type TargetVersion } from "./versions.js";

const UNKNOWN = no("reading", "nothing found says that it is supported");

/** The database that the SQL must run on. */
export class Target {
  private readonly known = new Map<Capability, Evidence>();

  constructor(
    readonly deployment: Deployment,
    readonly version: TargetVersion,
  ) {}

  /** `distributed GaussDB 8.1`, `openGauss 6` */
  get label(): string {
    return this.version === OPENGAUSS ? "openGauss 6" : `${this.deployment} GaussDB ${this.version}`;
  }

  /** The label as it starts a sentence. openGauss keeps its small letter. */
  get subject(): string {
    return this.version === OPENGAUSS ? this.label : this.label.charAt(0).toUpperCase() + this.label.slice(1);
  }

  has(capability: Capability): boolean {
    return this.evidence(capability).supported;
  }

  evidence(capability: Capability): Evidence {
    let evidence = this.known.get(capability);
    if (!evidence) this.known.set(capability, (evidence = this.lookUp(capability)));
    return evidence;
  }

  private lookUp(capability: Capability): Evidence {
    if (this.version === OPENGAUSS) return capability.openGauss;
    const history = capability[this.deployment];
    const upToHere = GAUSS_VERSIONS.slice(0, GAUSS_VERSIONS.indexOf(this.version) + 1);
    const statedFor = upToHere.findLast((version) => history[version]);
    const evidence = (statedFor && history[statedFor]) ?? UNKNOWN;
    // A manual speaks only for its own version.
    const isCarriedOver = evidence.basis === "manual" && statedFor !== this.version;
    return isCarriedOver ? { ...evidence, basis: "reading", source: `as in the ${statedFor} manual` } : evidence;
  }
}

export function allTargets(): Target[] {
  const commercial = DEPLOYMENTS.flatMap((deployment) =>
    GAUSS_VERSIONS.map((version) => new Target(deployment, version)),
  );
  return [...commercial, new Target("centralized", OPENGAUSS)];
}
