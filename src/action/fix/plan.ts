import type { FileVersion } from "../../git/binary-patch.js";
import type { Tree } from "../../git/objects.js";

/** What a fix commit does to the head commit's tree. */
export interface Plan {
  readonly tree: Tree;
  readonly changes: readonly PlannedChange[];
  /** The output folder, or the project itself when sources are converted in place. */
  readonly destination: string;
  /** The commit's message. It holds no name from the pull request, which could close issues or skip workflows. */
  readonly message: string;
}

export interface PlannedChange {
  /** From the repository's root. */
  readonly path: string;
  /** Missing when the file is deleted. */
  readonly after?: FileVersion;
}
