import type { LocalObjects, Tree } from "../git/objects.js";
import { counted } from "../report/summary.js";
import { type GitHub, Unavailable } from "./github.js";

/** Each is a request, and the workflow's token has 1,000 an hour for the whole repository. */
const MAX_DOWNLOADS = 300;
const DEEPEN = 'set "fetch-depth: 0" on actions/checkout';

/** Trees and blobs of any commit: from the clone when it has them, otherwise from the API. The clone stays as it is. */
export class ObjectStore {
  private readonly known = new Map<string, Uint8Array>();

  constructor(
    readonly local: LocalObjects,
    private readonly github: GitHub,
  ) {}

  async tree(commit: string): Promise<Tree> {
    const tree = this.local.tree(commit);
    if (tree) return tree;
    const { api, repo } = this.github;
    const { data } = await api.rest.git.getTree({ ...repo, tree_sha: commit, recursive: "true" });
    if (data.truncated) throw new Unavailable(`the repository has more files than the API lists; ${DEEPEN}`);
    const leaves = data.tree.filter(({ type }) => type !== "tree");
    return new Map(leaves.map(({ path, mode, sha }) => [path, { mode, id: sha }]));
  }

  /** Gets many blobs at once, so that `blob` need not ask for each. */
  async load(ids: readonly string[]): Promise<void> {
    const unknown = (): string[] => [...new Set(ids)].filter((id) => !this.known.has(id));
    if (unknown().length === 0) return;
    for (const [id, bytes] of this.local.blobs(unknown())) this.known.set(id, bytes);
    const missing = unknown();
    if (missing.length > MAX_DOWNLOADS) {
      throw new Unavailable(`the clone lacks ${counted(missing.length, "file")}, too many to download; ${DEEPEN}`);
    }
    for (const id of missing) await this.download(id);
  }

  async blob(id: string): Promise<Uint8Array> {
    return this.known.get(id) ?? this.local.blobs([id]).get(id) ?? (await this.download(id));
  }

  private async download(id: string): Promise<Uint8Array> {
    const { api, repo } = this.github;
    const { data } = await api.rest.git.getBlob({ ...repo, file_sha: id });
    const bytes = Buffer.from(data.content, "base64");
    if (bytes.length !== data.size) throw new Unavailable(`GitHub sent only a part of the blob ${id}`);
    this.known.set(id, bytes);
    return bytes;
  }
}
