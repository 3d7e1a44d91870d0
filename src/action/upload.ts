import { gzipSync } from "node:zlib";
import { type GitHub, reasonOf, statusOf, Unavailable, wait } from "./github.js";
import type { Job } from "./job.js";

const POLL_WAITS_SECONDS = [2, 4, 8, 16, 30, 60];
const FEATURE_IS_OFF = /(?:Code|Advanced) Security must be enabled|Code Scanning is not enabled/i;
const WAY_OUT = 'The gate is not affected. Set "upload-sarif: false" to stop trying.';

/** Sends the SARIF to code scanning. Whatever goes wrong is one warning, and no more. */
export async function uploadSarif(job: Job, sarif: string): Promise<void> {
  const { inputs, event, revision, github, log } = job;
  if (!inputs.uploadSarif || event.push?.isDeletion) return;
  if (event.mergeGroup || event.ref.startsWith("refs/heads/gh-readonly-queue/")) {
    return log.info("The SARIF is not uploaded from a merge queue, whose branches vanish.");
  }
  try {
    if (!revision) throw new Unavailable("the checkout is not the commit that started this run");
    const [absent] = job.checkout.lacking(job.project, job.objects.local.tree(revision.sha)?.keys() ?? []);
    if (absent !== undefined) throw new Unavailable(`the checkout lacks ${absent}, whose alerts would be closed`);
    const { data } = await github.api.rest.codeScanning.uploadSarif({
      ...github.repo,
      commit_sha: revision.sha,
      ref: revision.ref,
      sarif: gzipSync(sarif).toString("base64"),
      tool_name: "gaussdb-lint",
    });
    const problem = await processingProblem(github, data.id ?? "");
    if (problem === undefined) log.info("Code scanning has processed the SARIF.");
    else log.warn(`The SARIF was uploaded, but ${problem}. The gate is not affected.`);
  } catch (error) {
    log.warn(`The SARIF was not uploaded to code scanning: ${refusal(job, error)}. ${WAY_OUT}`);
  }
}

function refusal({ event }: Job, error: unknown): string {
  const reason = reasonOf(error, "security-events: write");
  if (FEATURE_IS_OFF.test(reason)) return "this repository does not have code scanning turned on";
  const isDenied = statusOf(error) === 403 || statusOf(error) === 404;
  return isDenied && event.pull?.isFork ? "a pull request from a fork has a read-only token" : reason;
}

/** Faults in a SARIF's content show only here. */
async function processingProblem({ api, repo }: GitHub, id: string): Promise<string | undefined> {
  for (const seconds of POLL_WAITS_SECONDS) {
    await wait(seconds);
    try {
      const { data } = await api.rest.codeScanning.getSarif({ ...repo, sarif_id: id });
      if (data.processing_status === "complete") return undefined;
      if (data.processing_status === "failed") return `code scanning rejected it (${data.errors?.join("; ")})`;
    } catch (error) {
      // A new upload can be unknown for a moment.
      if (statusOf(error) !== 404) return `its fate is unknown: ${reasonOf(error)}`;
    }
  }
  return "code scanning has not finished processing it";
}
