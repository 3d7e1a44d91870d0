import { Fingerprints } from "./baseline-fingerprints.js";
import { type CheckedFile, FileChecker } from "./file-checker.js";
import type { Input } from "./inputs.js";
import type { StatementListener } from "./lint-text.js";
import type { Project } from "./project.js";

export interface Checked {
  readonly file: CheckedFile;
  readonly fingerprints: Fingerprints;
}

/** Checks any of a run's files, in any order. */
export class ProjectChecker {
  private readonly sources: FileChecker;
  /** Generated copies define the same objects as their sources, so they get a catalog of their own. */
  private readonly copies: FileChecker;

  constructor(
    readonly project: Project,
    readonly named: readonly Input[],
  ) {
    this.copies = new FileChecker(project, named.filter(isCopy));
    this.sources = new FileChecker(
      project,
      named.filter((input) => !isCopy(input)),
    );
  }

  check(input: Input, listener?: StatementListener): Checked {
    const fingerprints = new Fingerprints();
    const file = (isCopy(input) ? this.copies : this.sources).check(input, (tree, findings, edits) => {
      fingerprints.listener(tree, findings, edits);
      listener?.(tree, findings, edits);
    });
    return { file, fingerprints };
  }
}

function isCopy({ place }: Input): boolean {
  return place === "output";
}
