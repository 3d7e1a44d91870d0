import { isFileMode } from "../../git/objects.js";
import { counted } from "../../report/summary.js";
import type { PullRequest } from "../event.js";
import type { Job } from "../job.js";
import { type ChangedFile, touchedPaths } from "../scope/changed-files.js";
import type { Plan, PlannedChange } from "./plan.js";
import { withSnapshot } from "./snapshot.js";

/** Converts the sources themselves: the changed ones, or all. */
export function planInPlace(job: Job, pull: PullRequest, files: readonly ChangedFile[], isAll: boolean): Promise<Plan> {
  const changed = new Set(touchedPaths(files));
  return withSnapshot(job, pull.head, async (head) => {
    const { tree, checkout } = head;
    const changes: PlannedChange[] = [];
    const refused: string[] = [];
    await head
      .run((path) => isAll || changed.has(path))
      .check(({ input, source, edits }) => {
        const path = checkout.pathOf(input.file);
        const mode = tree.get(path)?.mode ?? "";
        if (!source || edits.length === 0 || !isFileMode(mode)) return;
        if (checkout.isProtected(input.file)) refused.push(path);
        else changes.push({ path, after: { mode, bytes: source.encodeWith(edits) } });
      });
    if (refused.length > 0) job.log.warn("Nothing in .github is ever changed. Not converted:", refused);
    return {
      tree,
      changes,
      destination: checkout.pathOf(checkout.cwd),
      message: `Convert ${counted(changes.length, "SQL file")} for GaussDB`,
    };
  });
}
