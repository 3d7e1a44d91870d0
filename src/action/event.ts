import { context } from "@actions/github";

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly base: string;
  readonly branch: string;
  /** The head before the push that started this run. */
  readonly previousHead?: string;
  readonly isFork: boolean;
}

export interface Push {
  /** Missing for a new branch, and after a force push. */
  readonly before?: string;
  readonly isDeletion: boolean;
}

/** What started the workflow. It has at most one of `pull`, `push` and `mergeGroup`. */
export interface WorkflowEvent {
  readonly name: string;
  readonly sha: string;
  readonly ref: string;
  readonly defaultBranch?: string;
  readonly pull?: PullRequest;
  readonly push?: Push;
  readonly mergeGroup?: { readonly base: string; readonly head: string };
}

/** The parts of GitHub's webhook payloads that are read. */
interface Payload {
  readonly before?: string;
  readonly forced?: boolean;
  readonly deleted?: boolean;
  readonly repository?: { readonly default_branch?: string };
  readonly merge_group?: { readonly base_sha: string; readonly head_sha: string };
  readonly pull_request?: { readonly number: number; readonly head: Branch; readonly base: Branch };
}

interface Branch {
  readonly sha: string;
  readonly ref: string;
  /** Null once a fork is deleted. */
  readonly repo?: { readonly full_name: string } | null;
}

export function readEvent(): WorkflowEvent {
  const { eventName: name, sha, ref = "" } = context;
  const payload = context.payload as Payload;
  const group = payload.merge_group;
  const before = /[^0]/.test(payload.before ?? "") ? payload.before : undefined;
  const push = { before: payload.forced ? undefined : before, isDeletion: payload.deleted === true };
  return {
    name,
    sha,
    ref,
    defaultBranch: payload.repository?.default_branch,
    pull: pullRequestOf(payload, before),
    push: name === "push" ? push : undefined,
    mergeGroup: group && { base: group.base_sha, head: group.head_sha },
  };
}

function pullRequestOf({ pull_request: pull }: Payload, previousHead: string | undefined): PullRequest | undefined {
  if (!pull) return undefined;
  const { number, head, base } = pull;
  const isFork = head.repo?.full_name.toLowerCase() !== process.env.GITHUB_REPOSITORY?.toLowerCase();
  return { number, head: head.sha, base: base.sha, branch: head.ref, previousHead, isFork };
}
