import { fixFiles } from "../../engine/fix.js";
import { planMirror } from "../../engine/mirror.js";
import { Run } from "../../engine/run.js";
import { UsageError } from "../../files/errors.js";
import { counted } from "../../report/summary.js";
import { reasonOf, Unavailable } from "../github.js";
import type { Job } from "../job.js";
import type { Scope } from "../scope/scope.js";
import { deliver } from "./deliver.js";
import { planCopies } from "./plan-copies.js";
import { planInPlace } from "./plan-in-place.js";
import { postSuggestions } from "./review.js";

/** Does what the `fix` input asks for. Returns the reasons, if any, for which that fails the step. */
export async function fix(job: Job, scope: Scope): Promise<string[]> {
  const { fix: mode, failOnChange } = job.inputs;
  if (mode === "off") return [];
  try {
    const outdated = await (mode === "write" || mode === "check"
      ? fixCheckout(job, scope)
      : fixPullRequest(job, scope));
    if (outdated.length === 0 || !(mode === "check" || failOnChange)) return [];
    job.log.error("Out of date:", outdated);
    return [`${counted(outdated.length, "file")} ${outdated.length === 1 ? "is" : "are"} out of date`];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    job.log.error(error.message);
    return ["the files could not be converted"];
  }
}

/** Works as the command line's `fix` does. Returns the paths that were not up to date. */
async function fixCheckout({ inputs, checkout, project, log }: Job, { changes }: Scope): Promise<string[]> {
  const run = new Run(project, { ...inputs.gate, changes });
  const { inPlace } = inputs;
  const dryRun = inputs.fix === "check";
  const readable = run.inputs.filter(({ problem }) => problem === undefined);
  const targets = inPlace ? readable.map(({ file }) => file) : planMirror(run).values();
  for (const target of dryRun ? [] : targets) checkout.writable(target, "The file");
  const { outputs } = await fixFiles(run, { inPlace, dryRun });
  const outdated = outputs.filter(({ was }) => was !== "current").map(({ path }) => checkout.pathOf(path));
  if (!dryRun) log.info(`Wrote ${counted(outdated.length, "file")} in the workspace.`);
  return outdated;
}

/** Returns the paths that a commit has to change. */
async function fixPullRequest(job: Job, { diff, hasNewConfig }: Scope): Promise<string[]> {
  const { inputs, event, log } = job;
  const { pull } = event;
  if (!pull) {
    log.info(`"fix: ${inputs.fix}" acts only on pull requests.`);
    return [];
  }
  try {
    const isAll = inputs.scope === "all";
    // Checking everything is a safe answer to doubt. Rewriting everything is not.
    if (diff.doubt && !(isAll && inputs.fix === "commit")) throw new Unavailable(diff.doubt.reason);
    const { files = [] } = diff;
    if (inputs.fix === "suggest") {
      await postSuggestions(job, pull, files);
      return [];
    }
    const plan = inputs.inPlace
      ? await planInPlace(job, pull, files, isAll)
      : await planCopies(job, pull, files, isAll || hasNewConfig);
    await deliver(job, pull, plan);
    return plan.changes.map(({ path }) => path);
  } catch (error) {
    const message = `"fix: ${inputs.fix}" was not done, because ${reasonOf(error, "contents: read")}.`;
    // Whoever asks to fail on outdated files must not pass when that is unknown.
    if (inputs.failOnChange) throw new UsageError(message);
    log.warn(message);
    return [];
  }
}
