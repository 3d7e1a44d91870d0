// GitHub's REST API over a real repository. Bodies, caps and statuses follow its published OpenAPI description.
import { gunzipSync } from "node:zlib";
import type { Log } from "sarif";
import { z } from "zod";
import type { Origin } from "./origin.js";
import { failure, page, type Reply, type Request, type Routes, Server } from "./server.js";

export const PULL = 7;

const id = z.string().regex(/^(?:[\da-f]{40}|[\da-f]{64})$/);
const treeEntry = { path: z.string(), mode: z.enum(["100644", "100755"]), type: z.literal("blob") };
const comment = z.strictObject({
  path: z.string(),
  body: z.string().max(65_536),
  line: z.int(),
  side: z.literal("RIGHT"),
  start_line: z.int().optional(),
  start_side: z.literal("RIGHT").optional(),
});
const BODIES = {
  sarif: z.strictObject({
    commit_sha: id,
    ref: z.string().regex(/^refs\/(?:heads|tags|pull)\//),
    sarif: z.base64(),
    tool_name: z.string().optional(),
  }),
  blob: z.strictObject({ content: z.base64(), encoding: z.literal("base64") }),
  tree: z.strictObject({
    base_tree: id,
    tree: z.array(
      z.strictObject({ ...treeEntry, sha: id.nullable() }).or(z.strictObject({ ...treeEntry, content: z.string() })),
    ),
  }),
  commit: z.strictObject({ message: z.string(), tree: id, parents: z.tuple([id]) }),
  ref: z.strictObject({ sha: id, force: z.literal(false) }),
  review: z.strictObject({ commit_id: id, event: z.literal("COMMENT"), body: z.string(), comments: z.array(comment) }),
};

const ok = (body: unknown, status = 200): Reply => ({ status, body });

export class FakeGitHub {
  readonly server = new Server(this.routes());
  readonly uploads: { ref: string; commit: string; sarif: Log }[] = [];
  readonly comments: z.infer<typeof comment>[] = [];
  branch = "topic";
  private polls = 0;

  constructor(private readonly origin: Origin) {}

  private routes(): Routes {
    return [
      [/^GET \/pulls\/7\/files$/, (request) => page(request, this.pullFiles().slice(0, 3000))],
      [
        /^GET \/pulls\/7$/,
        () => ok({ head: { sha: this.origin.id(this.branch) }, changed_files: this.pullFiles().length }),
      ],
      [/^GET \/pulls\/7\/comments$/, (request) => page(request, this.comments)],
      [/^POST \/pulls\/7\/reviews$/, (request) => this.review(request)],
      [/^GET \/compare\/(.+)\.\.\.(.+)$/, (_, base, head) => this.compare(base, head)],
      [/^POST \/code-scanning\/sarifs$/, (request) => this.upload(request)],
      [
        /^GET \/code-scanning\/sarifs\/receipt$/,
        () => ok({ processing_status: this.polls++ % 2 ? "complete" : "pending" }),
      ],
      [/^GET \/git\/trees\/(\w+)$/, (request, commit) => this.tree(request, commit)],
      [/^GET \/git\/blobs\/(\w+)$/, (_, sha) => this.blob(sha)],
      [/^GET \/git\/commits\/(\w+)$/, (_, sha) => this.commit(sha)],
      [/^GET \/git\/ref\/(heads\/.+)$/, (_, ref) => ok({ object: { sha: this.origin.id(`refs/${ref}`) } })],
      [
        /^POST \/git\/blobs$/,
        ({ body }) => ok({ sha: this.store(Buffer.from(BODIES.blob.parse(body).content, "base64")) }, 201),
      ],
      [/^POST \/git\/trees$/, (request) => this.createTree(request)],
      [/^POST \/git\/commits$/, (request) => this.createCommit(request)],
      [/^PATCH \/git\/refs\/(heads\/.+)$/, (request, ref) => this.updateRef(request, `refs/${ref}`)],
    ];
  }

  private pullFiles() {
    return this.origin.diff("main", this.branch);
  }

  private compare(base: string, head: string) {
    const { status, stdout } = this.origin.spawn("git", ["merge-base", base, head]);
    if (status !== 0) return failure(404, "Not Found");
    return ok({ merge_base_commit: { sha: stdout.trim() }, files: this.origin.diff(base, head).slice(0, 300) });
  }

  private upload({ body }: Request) {
    const { commit_sha: commit, ref, sarif } = BODIES.sarif.parse(body);
    const zipped = Buffer.from(sarif, "base64");
    if (zipped.length > 10_000_000) return { status: 413 };
    if (this.origin.id(ref) !== commit) throw new Error(`${ref} is not ${commit}`);
    this.uploads.push({ ref, commit, sarif: JSON.parse(gunzipSync(zipped).toString()) as Log });
    return ok({ id: "receipt" }, 202);
  }

  private review({ body }: Request) {
    const { commit_id: commit, comments } = BODIES.review.parse(body);
    const files = this.origin.diff("main", commit);
    for (const { path, line, start_line: start } of comments) {
      const hunks =
        files.find(({ filename }) => filename === path)?.patch?.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm) ?? [];
      const fits = [...hunks].some(
        ([, first, count = 1]) => Number(first) <= (start ?? line) && line < Number(first) + Number(count),
      );
      if (!fits || (start !== undefined && start >= line)) throw new Error(`${path}:${line} is not part of the diff`);
    }
    this.comments.push(...comments);
    return ok({ id: 1 });
  }

  private tree({ url }: Request, commit: string) {
    const depth = url.searchParams.has("recursive") ? ["-r", "-t"] : [];
    const entries = this.origin.git("ls-tree", "-z", ...depth, commit).matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g);
    return ok({
      truncated: false,
      tree: Array.from(entries, ([, mode, type, sha, path]) => ({ mode, type, sha, path })),
    });
  }

  private blob(sha: string) {
    const bytes = this.origin.blob(sha);
    return ok({
      sha,
      size: bytes.length,
      encoding: "base64",
      content: bytes.toString("base64").replace(/.{60}/g, "$&\n"),
    });
  }

  private commit(sha: string) {
    return ok({
      sha,
      message: this.origin.git("log", "-1", "--format=%B", sha),
      tree: { sha: this.origin.id(`${sha}^{tree}`) },
    });
  }

  private store(input: string | Uint8Array) {
    return this.origin.must("git", ["hash-object", "-w", "--stdin"], { input });
  }

  private createTree({ body }: Request) {
    const { base_tree: base, tree } = BODIES.tree.parse(body);
    const env = { GIT_INDEX_FILE: this.origin.path(".git/api-index") };
    const lines = tree.map((entry) => {
      const sha = "content" in entry ? this.store(entry.content) : entry.sha;
      if (sha === null) this.origin.git("cat-file", "-e", `${base}:${entry.path}`);
      return `${sha === null ? `0 ${"0".repeat(base.length)}` : `${entry.mode} ${sha}`}\t${entry.path}\0`;
    });
    this.origin.must("git", ["read-tree", base], { env });
    this.origin.must("git", ["update-index", "-z", "--index-info"], { env, input: lines.join("") });
    return ok({ sha: this.origin.must("git", ["write-tree"], { env }) }, 201);
  }

  private createCommit({ body }: Request) {
    const { message, tree, parents } = BODIES.commit.parse(body);
    return ok({ sha: this.origin.must("git", ["commit-tree", tree, "-p", parents[0]], { input: message }) }, 201);
  }

  private updateRef({ body }: Request, ref: string) {
    const { sha } = BODIES.ref.parse(body);
    const isFastForward = this.origin.spawn("git", ["merge-base", "--is-ancestor", ref, sha]).status === 0;
    if (!isFastForward) return failure(422, "Update is not a fast forward");
    this.origin.git("update-ref", ref, sha);
    return ok({ ref, object: { sha } });
  }
}
