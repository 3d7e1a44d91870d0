import { createHash } from "node:crypto";
import { UsageError } from "../files/errors.js";
import { runGit } from "./run-git.js";

export const MODES = { file: "100644", executable: "100755", link: "120000" } as const;
export type FileMode = typeof MODES.file | typeof MODES.executable;

export interface TreeEntry {
  readonly mode: string;
  readonly id: string;
}

/** The files, links and submodules of a commit, by their paths. */
export type Tree = ReadonlyMap<string, TreeEntry>;

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
}

const SHA1_LENGTH = 40;

export function isFileMode(mode: string): mode is FileMode {
  return mode === MODES.file || mode === MODES.executable;
}

/** The id that git gives some content, in a repository that has an id such as `sample`. */
export function blobId(bytes: Uint8Array, sample: string): string {
  const hash = createHash(sample.length === SHA1_LENGTH ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/**
 * The objects that a clone happens to hold. Reading them runs no hook or filter, and fetches nothing, even in a partial
 * clone. Whatever git cannot give is simply missing.
 */
export class LocalObjects {
  constructor(private readonly root: string) {}

  /** The commit that is checked out. Its parents are known in a shallow clone too. */
  head(): Commit | undefined {
    const [header = ""] = this.ask(["cat-file", "--batch"], "HEAD\n")?.toString().split("\n\n") ?? [];
    const [, id] = /^(\w+) commit /.exec(header) ?? [];
    return id === undefined ? undefined : { id, parents: header.match(/(?<=^parent )\w+/gm) ?? [] };
  }

  tree(commit: string): Tree | undefined {
    const listing = this.ask(["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit]);
    if (!listing) return undefined;
    const entries = listing.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g);
    return new Map(Array.from(entries, ([, mode = "", id = "", path = ""]) => [path, { mode, id }]));
  }

  blobs(ids: readonly string[]): Map<string, Uint8Array> {
    const blobs = new Map<string, Uint8Array>();
    const output = this.ask(["cat-file", "--batch"], ids.map((id) => `${id}\n`).join("")) ?? Buffer.alloc(0);
    for (let offset = 0; offset < output.length;) {
      const start = output.indexOf("\n", offset) + 1;
      const [id = "", , size] = output.toString("latin1", offset, start - 1).split(" ");
      if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
      offset = size === undefined ? start : start + Number(size) + 1;
    }
    return blobs;
  }

  private ask(args: readonly string[], input?: string): Buffer | undefined {
    const offline = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none", GIT_NO_REPLACE_OBJECTS: "1" };
    try {
      return runGit(this.root, args, { input, env: { ...process.env, ...offline } });
    } catch (error) {
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }
}
