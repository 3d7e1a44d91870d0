import { resolve } from "node:path";
import { type Changes, followLines, type LineRange } from "../../engine/changed-lines.js";
import { changeMatcher, textOf } from "../../engine/changes-since.js";
import { realPath } from "../../engine/real-paths.js";
import { isSqlPath } from "../../files/index.js";
import { reasonOf } from "../github.js";
import type { Job } from "../job.js";
import type { ChangedFile } from "./changed-files.js";
import { addedLines, hasGitLineNumbers } from "./hunks.js";

/** The changed lines of a file in the head commit, and its text there. */
interface HeadLines {
  readonly ranges: readonly LineRange[];
  readonly text: string;
}

/** The API's list as the engine takes it. */
export async function changesOf(job: Job, files: readonly ChangedFile[]): Promise<Changes> {
  const { root } = job.checkout;
  const present = files.filter(({ status }) => status !== "removed");
  const lines = job.inputs.scope === "changed-lines" ? await headLines(job, present) : undefined;
  return {
    has: changeMatcher(root, new Set(present.map(({ filename }) => resolve(root, filename)))),
    linesOf(file, text) {
      // The checkout is a merge, in which the base branch may have moved the lines.
      const head = lines?.get(realPath(file));
      return head && followLines(head.ranges, head.text, text);
    },
  };
}

/** A file that is missing here counts as changed throughout. */
async function headLines(job: Job, files: readonly ChangedFile[]): Promise<Map<string, HeadLines>> {
  const { checkout, objects, project, log } = job;
  const lines = new Map<string, HeadLines>();
  const partlyChanged = files.filter(isPartlyChanged);
  try {
    await objects.load(partlyChanged.map(({ sha }) => sha));
    for (const { filename, sha, patch = "" } of partlyChanged) {
      const bytes = await objects.blob(sha);
      // git takes UTF-16 for binary, and reports no changed lines in it.
      const text = bytes.includes(0) ? undefined : textOf(bytes, project.encoding);
      if (text === undefined || !hasGitLineNumbers(text)) continue;
      lines.set(resolve(checkout.root, filename), { ranges: addedLines(patch), text });
    }
  } catch (error) {
    log.warn(`Changed files are checked in full, because ${reasonOf(error, "contents: read")}.`);
  }
  return lines;
}

function isPartlyChanged(file: ChangedFile): file is ChangedFile & { sha: string } {
  const { filename, previous_filename: previous = filename, status, sha, changes, patch } = file;
  if (!sha || !isSqlPath(filename) || !isSqlPath(previous)) return false;
  return status === "renamed" ? patch !== undefined || changes === 0 : status === "modified" && patch !== undefined;
}
