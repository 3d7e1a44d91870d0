import { UsageError } from "../files/errors.js";
import type { Commit } from "../git/objects.js";
import type { WorkflowEvent } from "./event.js";

/** A commit, and the ref under which code scanning knows it. */
export interface Revision {
  readonly sha: string;
  readonly ref: string;
}

/**
 * What the checkout stands for. Nothing when it is some commit other than the event's. A checkout without git's data
 * is taken to be the default one.
 */
export function revisionOf({ name, sha, ref, pull }: WorkflowEvent, head: Commit | undefined): Revision | undefined {
  const id = head?.id ?? sha;
  if (!pull) return id === sha ? { sha, ref } : undefined;
  if (id === pull.head) return { sha: id, ref: `refs/pull/${pull.number}/head` };
  const isMerge = head?.parents.length === 2 && head.parents[1] === pull.head;
  if (name !== "pull_request_target") {
    if (id === sha) return { sha, ref };
  } else if (id === sha && !isMerge) {
    throw new UsageError(
      "pull_request_target checks out the base repository's branch, so the pull request itself would pass unchecked. " +
        "Use the pull_request event, or check out the pull request's head.",
    );
  }
  return isMerge ? { sha: id, ref: `refs/pull/${pull.number}/merge` } : undefined;
}
