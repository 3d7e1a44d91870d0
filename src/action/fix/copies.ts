import { convertedBytes } from "../../engine/fix.js";
import { planMirror } from "../../engine/mirror.js";
import { UsageError } from "../../files/errors.js";
import type { FileVersion } from "../../git/binary-patch.js";
import { blobId, isFileMode } from "../../git/objects.js";
import type { PullRequest } from "../event.js";
import { reasonOf } from "../github.js";
import type { Job } from "../job.js";
import { comparison } from "../scope/changed-files.js";
import type { ManifestEntry } from "./manifest.js";
import { type Snapshot, withSnapshot } from "./snapshot.js";

export interface Copy extends ManifestEntry, FileVersion {}

/** The GaussDB copies of some of a commit's sources. */
export async function copiesOf(snapshot: Snapshot, isChosen: (source: string) => boolean): Promise<Copy[]> {
  const { tree, checkout } = snapshot;
  const run = snapshot.run(isChosen);
  const places = planMirror(run);
  const copies: Copy[] = [];
  await run.check((checked) => {
    const source = checkout.pathOf(checked.input.file);
    const [place, entry, bytes] = [places.get(checked.input), tree.get(source), convertedBytes(checked)];
    if (place === undefined || !entry || !bytes || !isFileMode(entry.mode)) return;
    copies.push({ copy: checkout.pathOf(place), source, blob: blobId(bytes, entry.id), mode: entry.mode, bytes });
  });
  return copies;
}

/**
 * The copies that some sources had before the pull request, and before its last push. The command line keeps no
 * manifest, so this is how its copies are told from files that a person wrote.
 */
export async function earlierCopies(job: Job, pull: PullRequest, sources: ReadonlySet<string>): Promise<Copy[]> {
  const commits = [async () => (await comparison(job.github, pull.base, pull.head)).mergeBase, () => pull.previousHead];
  const copies: Copy[] = [];
  for (const find of sources.size > 0 ? commits : []) {
    try {
      const commit = await find();
      if (commit === undefined) continue;
      copies.push(...(await withSnapshot(job, commit, (earlier) => copiesOf(earlier, (path) => sources.has(path)))));
    } catch (error) {
      // Without this evidence, fewer files are taken for ours, never more.
      const reason = error instanceof UsageError ? error.message : `${reasonOf(error)}.`;
      job.log.info(`An earlier state of the sources could not be converted: ${reason}`);
    }
  }
  return copies;
}
