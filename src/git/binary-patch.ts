import type { FileMode } from "./objects.js";
import { quotedPath } from "./quoted-path.js";
import { runGit } from "./run-git.js";

export interface FileVersion {
  readonly mode: FileMode;
  readonly bytes: Uint8Array;
}

/** A new file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  readonly path: string;
  readonly before?: FileVersion;
  readonly after?: FileVersion;
}

/** A patch for `git apply`, whatever the files' encodings. It is made in `emptyFolder`, under no one's git config. */
export function binaryPatch(changes: readonly FileChange[], emptyFolder: string, sampleId: string): Buffer {
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1", GIT_CONFIG_GLOBAL: "/dev/null", GIT_DIR: "." };
  const format = sampleId.length > 40 ? ["--object-format=sha256"] : [];
  runGit(emptyFolder, ["init", "--bare", "--template=", ...format], { env });
  const input = Buffer.concat([...importOf("before", changes), ...importOf("after", changes)]);
  runGit(emptyFolder, ["fast-import", "--quiet"], { env, input });
  return runGit(emptyFolder, ["diff-tree", "-r", "--patch", "--binary", "before", "after"], { env });
}

/** A commit of one side of the changes, on a branch of that name, in the language of `git fast-import`. */
function* importOf(side: "before" | "after", changes: readonly FileChange[]): Generator<Uint8Array> {
  yield Buffer.from(`commit refs/heads/${side}\ncommitter <> 0 +0000\ndata 0\n`);
  for (const { path, [side]: version } of changes) {
    if (!version) continue;
    yield Buffer.from(`M ${version.mode} inline ${quotedPath(path)}\ndata ${version.bytes.length}\n`);
    yield version.bytes;
    yield Buffer.from("\n");
  }
}
