import { chmodSync, rmSync } from "node:fs";
import { type Files, Sandbox } from "../../support/sandbox.js";

/** Null deletes a file. A function can do anything else to the work tree. */
export type Edit = Record<string, Files[string] | null> | ((origin: Origin) => unknown);

const STATUSES: Record<string, string> = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };

/** The repository as GitHub holds it. */
export class Origin extends Sandbox {
  constructor(initial: Edit, objectFormat = "sha1") {
    super();
    this.git("init", "-q", "-b", "main", `--object-format=${objectFormat}`);
    this.apply(initial);
  }

  /** Commits to a branch, which starts from main if it is new, and returns the commit. */
  push(branch: string, edit: Edit) {
    const exists = this.spawn("git", ["rev-parse", "--verify", `refs/heads/${branch}`]).status === 0;
    this.git("checkout", "-qf", ...(exists ? [branch] : ["-b", branch, "main"]));
    return this.apply(edit);
  }

  makeExecutable(name: string) {
    chmodSync(this.path(name), 0o755);
    return this;
  }

  id(revision: string) {
    return this.git("rev-parse", revision);
  }

  blob(revision: string) {
    return this.spawn("git", ["cat-file", "blob", revision]).bytes;
  }

  /** A line such as `A gaussdb/a.sql` for each file that a commit changes. */
  changesIn(commit: string) {
    const fields = this.git("diff", "--name-status", "--no-renames", "-z", `${commit}^`, commit);
    return Array.from(fields.matchAll(/(\w)\0([^\0]+)\0/g), ([, status, path]) => `${status} ${path}`);
  }

  /** The API's `diff-entry` for each file that `head` changed since it parted from `base`. */
  diff(base: string, head: string) {
    const range = `${base}...${head}`;
    const raw = this.git("diff", "--raw", "-z", "--no-abbrev", "-M", range);
    const patches = this.git("diff", "-M", range)
      .split(/^diff --git /m)
      .slice(1);
    const entries = raw.matchAll(/:\d+ \d+ (\w+) (\w+) (?:R\d+\0([^\0]+)|(\w))\0([^\0]+)\0/g);
    return Array.from(entries, ([, before, after, previous, letter = "R", filename], index) => {
      const patch = /^@@ .*/ms.exec(patches[index] ?? "")?.[0].replace(/\n$/, "");
      const changes = patch?.match(/^[+-]/gm)?.length ?? 0;
      const sha = letter === "D" ? before : after;
      return { filename: filename!, previous_filename: previous, status: STATUSES[letter], sha, changes, patch };
    });
  }

  private apply(edit: Edit) {
    if (typeof edit === "function") edit(this);
    for (const [name, content] of typeof edit === "function" ? [] : Object.entries(edit)) {
      if (content === null) rmSync(this.path(name));
      else this.write({ [name]: content });
    }
    this.git("add", "-Af");
    this.git("commit", "-q", "--allow-empty", "-m", "Change");
    // With no branch checked out, the API is free to move any.
    this.git("checkout", "-q", "--detach");
    return this.id("HEAD");
  }
}
