import { grouped } from "../../report/summary.js";
import type { PullRequest, Push, WorkflowEvent } from "../event.js";
import { type GitHub, PAGE_SIZE, reasonOf, Unavailable } from "../github.js";

/** A comparison lists no more files than this, and does not say when there were more. */
const MAX_COMPARED_FILES = 300;

/** An entry in one of the API's lists of changed files. Its patch numbers the lines of the head commit. */
export interface ChangedFile {
  readonly filename: string;
  readonly previous_filename?: string;
  readonly status: string;
  readonly sha: string | null;
  readonly changes: number;
  readonly patch?: string;
}

/** All the files that an event changed, or why they are not known for sure. */
export type Diff =
  | { readonly files: readonly ChangedFile[]; readonly doubt?: never }
  | { readonly files?: never; readonly doubt: Doubt };

export interface Doubt {
  readonly reason: string;
  /** Whether the event does have a list, which could not be had. */
  readonly isFailure: boolean;
}

export async function changedFiles(github: GitHub, event: WorkflowEvent): Promise<Diff> {
  const { pull, push, mergeGroup } = event;
  try {
    if (pull) return { files: await ofPullRequest(github, pull) };
    if (mergeGroup) return { files: await compared(github, mergeGroup.base, mergeGroup.head) };
    if (push) return await ofPush(github, event, push);
    return noList(`a ${event.name} event has no list of changed files`);
  } catch (error) {
    return { doubt: { reason: reasonOf(error, pull ? "pull-requests: read" : "contents: read"), isFailure: true } };
  }
}

/** A comparison has a lower cap, but needs no permission for pull requests, and is of the very commits at hand. */
async function ofPullRequest(github: GitHub, pull: PullRequest): Promise<ChangedFile[]> {
  try {
    return await listed(github, pull);
  } catch (error) {
    return compared(github, pull.base, pull.head).catch(() => Promise.reject(error));
  }
}

async function listed({ api, repo }: GitHub, pull: PullRequest): Promise<ChangedFile[]> {
  const request = { ...repo, pull_number: pull.number };
  const files = await api.paginate(api.rest.pulls.listFiles, { ...request, per_page: PAGE_SIZE });
  const { data: now } = await api.rest.pulls.get(request);
  if (now.head.sha !== pull.head) throw new Unavailable("the pull request has moved on since this run began");
  if (files.length === now.changed_files) return files;
  throw new Unavailable(`GitHub lists ${grouped(files.length)} of the ${grouped(now.changed_files)} changed files`);
}

/** A branch that is new or rewritten is compared with the default branch. */
async function ofPush(github: GitHub, { sha, ref, defaultBranch }: WorkflowEvent, push: Push): Promise<Diff> {
  if (push.isDeletion || !ref.startsWith("refs/heads/")) return noList("the push adds no commits to a branch");
  if (push.before !== undefined) return { files: await compared(github, push.before, sha) };
  if (defaultBranch === undefined || ref === `refs/heads/${defaultBranch}`) {
    return noList("the branch is new or was rewritten");
  }
  return { files: await compared(github, defaultBranch, sha) };
}

/** What `head` changed since it parted from `base`. The files all come on the first page, whatever its size. */
async function compared(github: GitHub, base: string, head: string): Promise<ChangedFile[]> {
  const { files } = await comparison(github, base, head);
  if (files && files.length < MAX_COMPARED_FILES) return files;
  throw new Unavailable(`GitHub lists only the first ${MAX_COMPARED_FILES} changed files`);
}

export async function comparison(
  { api, repo }: GitHub,
  base: string,
  head: string,
): Promise<{ files?: ChangedFile[]; mergeBase: string }> {
  const { data } = await api.rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  return { files: data.files, mergeBase: data.merge_base_commit.sha };
}

function noList(reason: string): Diff {
  return { doubt: { reason, isFailure: false } };
}

/** Every path that the changes touch: a renamed file has two. */
export function touchedPaths(files: readonly ChangedFile[]): string[] {
  return files.flatMap(({ filename, previous_filename: previous }) => (previous ? [previous, filename] : [filename]));
}
