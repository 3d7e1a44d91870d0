import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { blobId, type FileMode, MODES } from "../../git/objects.js";
import type { PullRequest } from "../event.js";
import { type GitHub, statusOf, Unavailable } from "../github.js";
import type { Plan, PlannedChange } from "./plan.js";

/** A request for a large tree times out, so it is built in steps. */
const MAX_BATCH = { entries: 200, bytes: 1_000_000 };
const MOVED = "the branch has moved since this run began";

interface NewEntry {
  readonly path: string;
  readonly mode: FileMode;
  readonly type: "blob";
  readonly content?: string;
  /** Null deletes the file. */
  readonly sha?: string | null;
}

/** Puts one commit on the pull request's head, and returns its id. The Git Data API is the one that keeps modes. */
export async function commitPlan(github: GitHub, pull: PullRequest, plan: Plan): Promise<string> {
  const { api, repo } = github;
  await requireUnmoved(github, pull);
  const { data: head } = await api.rest.git.getCommit({ ...repo, commit_sha: pull.head });
  if (head.message.includes(trailerOf(head.tree.sha, plan))) {
    throw new Unavailable("the last commit is gaussdb-lint's own, for the same files, and another could start a loop");
  }

  let tree = head.tree.sha;
  for (const batch of inBatches(await entriesOf(github, plan, pull.head))) {
    tree = (await api.rest.git.createTree({ ...repo, base_tree: tree, tree: batch })).data.sha;
  }
  const message = `${plan.message}\n\n${trailerOf(tree, plan)}`;
  const { data: commit } = await api.rest.git.createCommit({ ...repo, message, tree, parents: [pull.head] });

  // Without force, GitHub refuses a branch that went ahead, but not one that was set back.
  await requireUnmoved(github, pull);
  try {
    await api.rest.git.updateRef({ ...repo, ref: `heads/${pull.branch}`, sha: commit.sha, force: false });
  } catch (error) {
    throw statusOf(error) === 422 && /fast.forward/i.test(String(error)) ? new Unavailable(MOVED) : error;
  }
  return commit.sha;
}

async function requireUnmoved({ api, repo }: GitHub, { branch, head }: PullRequest): Promise<void> {
  const { data } = await api.rest.git.getRef({ ...repo, ref: `heads/${branch}` });
  if (data.object.sha !== head) throw new Unavailable(MOVED);
}

/** Marks a commit as ours. It no longer fits once the commit is amended, nor for a step that writes elsewhere. */
function trailerOf(tree: string, { destination }: Plan): string {
  return `Generated-by: gaussdb-lint ${createHash("sha256").update(`${tree} ${destination}`).digest("base64url")}`;
}

async function entriesOf(github: GitHub, { tree, changes }: Plan, sampleId: string): Promise<NewEntry[]> {
  const existing = new Set(Array.from(tree.values(), ({ id }) => id));
  const contentOf = async ({ after }: PlannedChange): Promise<Pick<NewEntry, "sha" | "content">> => {
    if (!after) return { sha: null };
    const bytes = Buffer.from(after.bytes);
    const id = blobId(bytes, sampleId);
    if (existing.has(id)) return { sha: id };
    // Text travels in the tree's own request, because GitHub allows only 80 writes a minute.
    if (isPlainText(bytes)) return { content: bytes.toString() };
    const blob = { ...github.repo, content: bytes.toString("base64"), encoding: "base64" };
    return { sha: (await github.api.rest.git.createBlob(blob)).data.sha };
  };
  const entries: NewEntry[] = [];
  for (const change of changes) {
    entries.push({
      path: change.path,
      mode: change.after?.mode ?? MODES.file,
      type: "blob",
      ...(await contentOf(change)),
    });
  }
  return entries;
}

function isPlainText(bytes: Buffer): boolean {
  return bytes.length > 0 && bytes.length <= MAX_BATCH.bytes && isUtf8(bytes) && !bytes.includes(0);
}

function* inBatches(entries: readonly NewEntry[]): Generator<NewEntry[]> {
  let batch: NewEntry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    batch.push(entry);
    bytes += Buffer.byteLength(entry.content ?? "");
    if (batch.length < MAX_BATCH.entries && bytes < MAX_BATCH.bytes) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
