import { setTimeout } from "node:timers/promises";
import { context, getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { shortened } from "../report/printable.js";

/** Every wait before a retry or a poll is counted in these. */
const SECOND = Number(process.env.GAUSSDB_LINT_WAIT_UNIT_MS) || 1000;
const MAX_RETRIES = 3;
/** A limit that lifts later than this is not worth a runner's time. */
const MAX_WAIT_SECONDS = 120;
const FINAL_STATUSES = [400, 401, 403, 404, 409, 410, 413, 422, 429, 451];
const MAX_MESSAGE_LENGTH = 300;

export const PAGE_SIZE = 100;

export type Octokit = ReturnType<typeof getOctokit>;

/** Something cannot be done on GitHub, which must not decide the gate. Its message is a clause, with no full stop. */
export class Unavailable extends Error {}

/** One repository's REST API, at the runner's GITHUB_API_URL. */
export class GitHub {
  private client: Octokit | undefined;

  constructor(private readonly token: string | undefined) {}

  get repo(): { owner: string; repo: string } {
    return context.repo;
  }

  get api(): Octokit {
    if (this.token === undefined) throw new Unavailable("the token input is empty");
    return (this.client ??= connect(this.token));
  }
}

function connect(token: string): Octokit {
  const mayRetry = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean =>
    seconds <= MAX_WAIT_SECONDS && retries < MAX_RETRIES;
  const options = {
    userAgent: "gaussdb-lint",
    retry: { retries: MAX_RETRIES, retryAfterBaseValue: SECOND, doNotRetry: FINAL_STATUSES },
    throttle: { retryAfterBaseValue: SECOND, onRateLimit: mayRetry, onSecondaryRateLimit: mayRetry },
  };
  return getOctokit(token, options, retry, throttling);
}

export function wait(seconds: number): Promise<void> {
  return setTimeout(seconds * SECOND);
}

/** The HTTP status of a failed request. */
export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && error.name === "HttpError" && "status" in error ? Number(error.status) : undefined;
}

/** Why GitHub did not do something, as a clause. Throws any error that is not about GitHub. */
export function reasonOf(error: unknown, permission?: string): string {
  if (error instanceof Unavailable) return error.message;
  const status = statusOf(error);
  if (status === undefined || !(error instanceof Error)) throw error;
  const message = shortened(error.message.replace(/ - https?:\S+$/, ""), MAX_MESSAGE_LENGTH);
  if (!("response" in error && error.response)) return `GitHub cannot be reached (${message})`;
  const isDenied = status === 404 || (status === 403 && /not accessible/i.test(message));
  const hint = isDenied && permission !== undefined ? `; the job needs the permission "${permission}"` : "";
  return `GitHub answered ${status}${message && ` (${message})`}${hint}`;
}
