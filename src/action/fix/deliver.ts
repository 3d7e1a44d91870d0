import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryPatch, type FileChange } from "../../git/binary-patch.js";
import { isFileMode } from "../../git/objects.js";
import type { PullRequest } from "../event.js";
import { GitHub, reasonOf, Unavailable } from "../github.js";
import { type Job, temporaryFolder } from "../job.js";
import { setOutputs } from "../outputs.js";
import { commitPlan } from "./commit.js";
import type { Plan } from "./plan.js";

const OWN_TOKEN = "It was made with the workflow's own token, so its checks do not start by themselves.";

/** Commits a plan to the pull request's branch, or leaves it as a patch file when that cannot be done. */
export async function deliver(job: Job, pull: PullRequest, plan: Plan): Promise<void> {
  const { inputs, event, log } = job;
  if (plan.changes.length === 0) return log.info("There is nothing to commit.");
  try {
    if (pull.isFork) throw new Unavailable("the branch is in a fork");
    if (pull.branch === event.defaultBranch) throw new Unavailable("the pull request comes from the default branch");
    const github = inputs.commitToken === undefined ? job.github : new GitHub(inputs.commitToken);
    const commit = await commitPlan(github, pull, plan);
    setOutputs({ "fix-commit": commit });
    log.info(`The GaussDB versions are in commit ${commit}. ${github === job.github ? OWN_TOKEN : ""}`.trim());
  } catch (error) {
    const reason = reasonOf(error, "contents: write");
    const file = await writePatch(job, pull, plan);
    setOutputs({ "patch-file": file });
    log.warn(`Nothing was committed, because ${reason}. The changes are in a patch for "git apply":`, [file]);
  }
}

async function writePatch({ objects }: Job, pull: PullRequest, { tree, changes }: Plan): Promise<string> {
  const versions: FileChange[] = [];
  for (const { path, after } of changes) {
    const old = tree.get(path);
    const before = old && isFileMode(old.mode) ? { mode: old.mode, bytes: await objects.blob(old.id) } : undefined;
    versions.push({ path, before, after });
  }
  const file = join(temporaryFolder(), "gaussdb-lint.patch");
  const scratch = temporaryFolder();
  try {
    writeFileSync(file, binaryPatch(versions, scratch, pull.head));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return file;
}
