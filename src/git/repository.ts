import { UsageError } from "../files/errors.js";
import { runGit } from "./run-git.js";

export interface ChangedPath {
  /** Relative to the repository's root, with forward slashes. It may be a submodule, and may no longer exist. */
  readonly path: string;
  /** The id of what it held before, under whatever name. Missing for a new file. */
  readonly oldBlob?: string;
}

/** Read-only questions to git about one work tree. */
export class Repository {
  constructor(readonly root: string) {}

  /** The commit where HEAD's history parts from that of `ref`. */
  mergeBase(ref: string): string {
    const commit = ref.startsWith("-") ? undefined : this.ask("rev-parse", "--verify", "--quiet", `${ref}^{commit}`);
    if (commit === undefined) {
      throw new UsageError(`git knows no commit ${JSON.stringify(ref)}. In CI, fetch that branch first.`);
    }
    const base = this.ask("merge-base", commit, "HEAD");
    if (base !== undefined) return base;
    throw new UsageError(`${ref} and HEAD share no commit. In a shallow clone, run git fetch --unshallow first.`);
  }

  /** What differs between a commit and the work tree, untracked files included. */
  changesSince(commit: string): ChangedPath[] {
    const fields = this.fields("diff", "--raw", "-z", "--no-abbrev", "--find-renames", commit, "--");
    const changes: ChangedPath[] = [];
    for (let index = 0; index < fields.length;) {
      const [, , blob = "", , status = ""] = (fields[index++] ?? "").split(" ");
      if (status.startsWith("R")) changes.push({ path: fields[index++] ?? "" });
      changes.push({ path: fields[index++] ?? "", oldBlob: /[^0]/.test(blob) ? blob : undefined });
    }
    const untracked = this.fields("ls-files", "-z", "--others", "--exclude-standard");
    return [...changes, ...untracked.map((path) => ({ path }))];
  }

  blob(id: string): Uint8Array {
    return this.require(["cat-file", "blob", id]);
  }

  /** Nothing when git's answer is no, which it gives as status 1. */
  private ask(...args: string[]): string | undefined {
    const answer = this.require(args, [0, 1]).toString().trim();
    return answer === "" ? undefined : answer;
  }

  private fields(...args: string[]): string[] {
    return this.require(args).toString().split("\0").slice(0, -1);
  }

  private require(args: readonly string[], statuses?: readonly number[]): Buffer {
    return runGit(this.root, args, { statuses });
  }
}
