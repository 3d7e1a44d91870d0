import type { Input } from "../inputs.js";
import type { Verdict } from "../file-checker.js";
import type { ProjectOptions } from "../project.js";

/** What a worker needs to see the project as the main thread does. */
export interface Briefing {
  readonly options: ProjectOptions;
  readonly named: readonly Input[];
}

/** The bytes come along, so that a worker's edits are sure to be for the text that they are applied to. */
export type Task = Input & { readonly bytes: Uint8Array };

/** A worker answers its tasks in order. */
export interface Answer extends Verdict {
  readonly statementStarts: Map<string, number>;
}
