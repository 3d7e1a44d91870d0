import type { GaussVersion } from "./versions.js";

/** What an entry rests on, best first: a run on the engine, that version's manual, UGO's table, our reading. */
export type Basis = "engine" | "manual" | "ugo" | "reading";

export interface Evidence {
  readonly supported: boolean;
  readonly basis: Basis;
  /** The manual's page, or the reasoning in a few words. */
  readonly source: string | undefined;
}

/** Each entry holds from its version until the next entry. Before the first, the capability is taken to be absent. */
export type History = Partial<Record<GaussVersion, Evidence>>;

/** Something that some targets can do and others cannot. */
export interface Capability {
  readonly title: string;
  readonly centralized: History;
  readonly distributed: History;
  readonly openGauss: Evidence;
}

export function yes(basis: Basis, source?: string): Evidence {
  return { supported: true, basis, source };
}

export function no(basis: Basis, source?: string): Evidence {
  return { supported: false, basis, source };
}

/** A capability with the same history in the centralized and the distributed edition. */
export function onBoth(title: string, history: History, openGauss: Evidence = no("engine")): Capability {
  return { title, centralized: history, distributed: history, openGauss };
}

/** A capability that this page of the 8.1 manual documents for both editions. */
export function since81(title: string, manualPage: string, openGauss?: Evidence): Capability {
  return onBoth(title, { "8.1": yes("manual", manualPage) }, openGauss);
}

/** A capability that no target has, going by this page of the 8.1 manual and by a run on openGauss. */
export function nowhere(title: string, manualPage: string): Capability {
  return onBoth(title, { "8.1": no("manual", manualPage) });
}

/** The same, where UGO's table also speaks for the versions before 8.1. */
export function ugoGap(title: string, manualPage: string): Capability {
  const history = { "1.4": no("ugo"), "8.1": no("manual", manualPage) };
  return { ...nowhere(title, manualPage), centralized: history, distributed: history };
}
