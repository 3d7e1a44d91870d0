import { createHash } from "node:crypto";
import { codeBlock, codeSpan, inertText } from "../../report/markdown-text.js";
import { shortened } from "../../report/printable.js";
import { counted } from "../../report/summary.js";
import type { PullRequest } from "../event.js";
import { type GitHub, PAGE_SIZE, reasonOf } from "../github.js";
import type { Job } from "../job.js";
import type { ChangedFile } from "../scope/changed-files.js";
import { hunksOf } from "../scope/hunks.js";
import { withSnapshot } from "./snapshot.js";
import { type ConvertedStatement, type Suggestion, suggestionsFor } from "./suggestions.js";

const MAX_COMMENTS = 50;
const MAX_BODY_LENGTH = 65_536;
const MAX_REASONS = 5;
const MAX_REASON_LENGTH = 500;
const MARKER = /^<!-- gaussdb-lint \w+ -->/;
const REVIEW_BODY =
  "gaussdb-lint suggests these conversions for GaussDB. Accepting one changes the Oracle source itself.";

interface Comment {
  readonly path: string;
  readonly body: string;
  readonly line: number;
  readonly side: "RIGHT";
  readonly start_line?: number;
  readonly start_side?: "RIGHT";
}

/** Posts one review, with the conversions that lie inside the diff and were not suggested before. */
export async function postSuggestions(job: Job, pull: PullRequest, files: readonly ChangedFile[]): Promise<void> {
  const { github, log } = job;
  const { comments, unfit } = await commentsOn(job, pull, files);
  if (unfit > 0) {
    log.info(`Not suggested: ${counted(unfit, "conversion")} outside the diff, beside a password, or not in UTF-8.`);
  }
  try {
    const posted = comments.length > 0 ? await postedMarkers(github, pull) : new Set();
    const fresh = comments.filter(({ body }) => !posted.has(markerIn(body)));
    if (fresh.length === 0) return log.info("There is nothing new to suggest.");
    await github.api.rest.pulls.createReview({
      ...github.repo,
      pull_number: pull.number,
      commit_id: pull.head,
      event: "COMMENT",
      body: REVIEW_BODY,
      comments: fresh.slice(0, MAX_COMMENTS),
      // A request that seems to fail may have gone through. The next run makes up for one that did not.
      request: { retries: 0 },
    });
    const rest = fresh.length > MAX_COMMENTS ? ` The other ${fresh.length - MAX_COMMENTS} follow in later runs.` : "";
    log.info(`Posted ${counted(Math.min(fresh.length, MAX_COMMENTS), "suggestion")}.${rest}`);
  } catch (error) {
    const fork = pull.isFork ? ", which a pull request from a fork does not get" : "";
    log.warn(`No suggestions were posted, because ${reasonOf(error, "pull-requests: write")}${fork}.`);
  }
}

function commentsOn(
  job: Job,
  pull: PullRequest,
  files: readonly ChangedFile[],
): Promise<{ comments: Comment[]; unfit: number }> {
  const hunks = new Map(files.map(({ filename, patch = "" }) => [filename, hunksOf(patch)]));
  return withSnapshot(job, pull.head, async (head) => {
    const comments: Comment[] = [];
    const statements: ConvertedStatement[] = [];
    let found = 0;
    const run = head.run(
      (path) => hunks.has(path),
      (_input, _tree, findings, edits) => statements.push({ findings, edits }),
    );
    await run.check((checked) => {
      const path = head.checkout.pathOf(checked.input.file);
      const suggestions = suggestionsFor(checked, statements.splice(0));
      // One comment outside a hunk would lose the whole review.
      const isInDiff = ({ first, last }: Suggestion): boolean =>
        hunks.get(path)?.some((hunk) => hunk.first <= first && last <= hunk.last) ?? false;
      found += suggestions.length;
      comments.push(
        ...commentsFor(
          path,
          suggestions.filter((one) => one.isSafe && isInDiff(one)),
        ),
      );
    });
    return { comments, unfit: found - comments.length };
  });
}

/** A comment is known by its file and text, and its rank among equal ones, so that moved lines do not repeat it. */
function commentsFor(path: string, suggestions: readonly Suggestion[]): Comment[] {
  const ranks = new Map<string, number>();
  const comments = suggestions.map(({ first, last, before, after, findings }): Comment => {
    const rank = ranks.get(before) ?? 0;
    ranks.set(before, rank + 1);
    const id = createHash("sha256")
      .update(JSON.stringify([path, before, after, rank]))
      .digest("hex");
    const reasons = findings.slice(0, MAX_REASONS).map(({ rule, problem, consequence }) => {
      return `- ${codeSpan(rule)}: ${inertText(shortened(`${problem} ${consequence}`, MAX_REASON_LENGTH))}\n`;
    });
    const body = `<!-- gaussdb-lint ${id} -->\n${reasons.join("")}\n${codeBlock(after, "suggestion")}`;
    return { path, body, line: last, side: "RIGHT", ...(first < last && { start_line: first, start_side: "RIGHT" }) };
  });
  return comments.filter(({ body }) => body.length <= MAX_BODY_LENGTH);
}

async function postedMarkers({ api, repo }: GitHub, { number }: PullRequest): Promise<Set<string | undefined>> {
  const comments = await api.paginate(api.rest.pulls.listReviewComments, {
    ...repo,
    pull_number: number,
    per_page: PAGE_SIZE,
  });
  return new Set(comments.map(({ body }) => markerIn(body)));
}

function markerIn(body: string): string | undefined {
  return MARKER.exec(body)?.[0];
}
