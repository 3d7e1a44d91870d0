import { counted } from "../../report/summary.js";
import type { PullRequest } from "../event.js";
import type { Job } from "../job.js";
import { type ChangedFile, touchedPaths } from "../scope/changed-files.js";
import { copiesOf, earlierCopies } from "./copies.js";
import { OutputFolder } from "./output-folder.js";
import type { Plan, PlannedChange } from "./plan.js";
import { withSnapshot } from "./snapshot.js";

const KEPT =
  "Some files in the output folder are out of step with their sources, but gaussdb-lint cannot tell that it " +
  "generated them, so it leaves them alone. Update or delete them yourself:";

/**
 * Brings the output folder up to date: for the changed sources or for all, and for those whose copies the Action made
 * before, since a change to one file can change the conversion of another.
 */
export function planCopies(job: Job, pull: PullRequest, files: readonly ChangedFile[], isAll: boolean): Promise<Plan> {
  const changed = new Set(touchedPaths(files));
  return withSnapshot(job, pull.head, async (head) => {
    const folder = await OutputFolder.open(job, head);
    const copies = await copiesOf(head, (source) => isAll || changed.has(source) || folder.hasListed(source));
    const outdated = copies.filter((copy) => !folder.holds(copy));
    // When a whole project moves, its copies stay where they are and get new sources.
    const places = new Set(copies.map(({ copy }) => copy));
    const orphans = folder.orphans(changed).filter(({ copy }) => !places.has(copy));
    folder.recognise(copies);

    const disputed = [...outdated, ...orphans].filter(({ copy }) => !folder.mayChange(copy));
    folder.recognise(await earlierCopies(job, pull, new Set(disputed.map(({ source }) => source))));
    const kept = disputed.map(({ copy }) => copy).filter((copy) => !folder.mayChange(copy));
    if (kept.length > 0) job.log.warn(KEPT, kept);

    const written = outdated.filter(({ copy }) => folder.mayChange(copy));
    const removed = orphans.map(({ copy }) => copy).filter((copy) => folder.mayChange(copy));
    const changes: PlannedChange[] = [
      ...written.map((copy) => ({ path: copy.copy, after: copy })),
      ...removed.map((path) => ({ path })),
    ];
    if (changes.length > 0)
      changes.push(folder.manifestWith([...copies.filter((copy) => folder.holds(copy)), ...written], removed));
    const message = `Update the GaussDB versions\n\n${counted(written.length, "file")} written, ${removed.length} removed.`;
    return { tree: head.tree, changes, destination: folder.path, message };
  });
}
