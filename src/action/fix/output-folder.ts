import { posix } from "node:path";
import { protectedFolderIn, requireInProject } from "../../engine/real-paths.js";
import { isSqlPath } from "../../files/index.js";
import { isFileMode, MODES, type Tree } from "../../git/objects.js";
import { Unavailable } from "../github.js";
import type { Job } from "../job.js";
import type { Copy } from "./copies.js";
import { formatManifest, MANIFEST_NAME, type ManifestEntry, parseManifest } from "./manifest.js";
import type { PlannedChange } from "./plan.js";
import type { Snapshot } from "./snapshot.js";

type Pair = Pick<ManifestEntry, "copy" | "source">;

/** The output folder in the head commit, and which of its files were generated. Paths are from the repository's root. */
export class OutputFolder {
  private readonly tree: Tree;
  readonly path: string;
  private readonly projectRoot: string;
  private readonly manifestPath: string;
  private readonly folders: ReadonlySet<string>;
  private listed: readonly ManifestEntry[] = [];
  private listedSources: ReadonlySet<string> = new Set();
  private readonly generated = new Set<string>();

  private constructor({ tree, checkout, project }: Snapshot) {
    const outDir = project.outDir();
    this.tree = tree;
    this.path = checkout.pathOf(outDir);
    requireInProject(checkout.root, outDir, `The output folder ${this.path}`);
    this.projectRoot = checkout.pathOf(project.root);
    this.manifestPath = posix.join(this.path, MANIFEST_NAME);
    this.folders = new Set([...tree.keys()].flatMap(foldersAbove));
  }

  static async open({ objects }: Job, head: Snapshot): Promise<OutputFolder> {
    const folder = new OutputFolder(head);
    const path = folder.manifestPath;
    if (!folder.isPlaceForFile(path)) throw new Unavailable(`a link, a submodule or a file is in the way of ${path}`);
    const manifest = head.tree.get(path);
    if (manifest) folder.listed = parseManifest(Buffer.from(await objects.blob(manifest.id)).toString(), path);
    folder.listedSources = new Set(folder.listed.map(({ source }) => source));
    folder.recognise(folder.listed);
    return folder;
  }

  hasListed(source: string): boolean {
    return this.listedSources.has(source);
  }

  /** Whether a copy is there, and up to date. */
  holds({ copy, blob, mode }: Copy): boolean {
    const entry = this.tree.get(copy);
    return entry?.id === blob && entry.mode === mode;
  }

  /** Takes the files that still are what was once generated for ours. */
  recognise(entries: readonly ManifestEntry[]): void {
    for (const { copy, blob } of entries) if (this.tree.get(copy)?.id === blob) this.generated.add(copy);
  }

  /** Whether writing or deleting a file there loses nobody's work. */
  mayChange(path: string): boolean {
    return this.isPlaceForFile(path) && (!this.tree.has(path) || this.generated.has(path));
  }

  /** The files whose source is gone, according to the manifest or to a list of changed paths. */
  orphans(changed: Iterable<string>): Pair[] {
    const mirrored = [...changed].filter(isSqlPath).map((source) => ({
      source,
      copy: posix.join(this.path, posix.relative(`/${this.projectRoot}`, `/${source}`)),
    }));
    const pairs = [...mirrored, ...this.listed].filter(
      ({ copy, source }) => this.contains(copy) && this.tree.has(copy) && !this.tree.has(source),
    );
    return [...new Map(pairs.map((pair) => [pair.copy, pair])).values()];
  }

  manifestWith(current: readonly ManifestEntry[], removed: readonly string[]): PlannedChange {
    const entries = new Map<string, ManifestEntry>();
    for (const entry of this.listed) if (this.tree.get(entry.copy)?.id === entry.blob) entries.set(entry.copy, entry);
    for (const copy of removed) entries.delete(copy);
    for (const entry of current) entries.set(entry.copy, entry);
    const bytes = Buffer.from(formatManifest([...entries.values()]));
    return { path: this.manifestPath, after: { mode: MODES.file, bytes } };
  }

  private contains(path: string): boolean {
    return this.path === "." || path.startsWith(`${this.path}/`);
  }

  /** A new entry in a tree replaces whatever is in its way, a whole folder included. */
  private isPlaceForFile(path: string): boolean {
    const isBlocked = this.folders.has(path) || foldersAbove(path).some((folder) => this.tree.has(folder));
    const isRegular = isFileMode(this.tree.get(path)?.mode ?? MODES.file);
    return this.contains(path) && !isBlocked && isRegular && protectedFolderIn(path.split("/")) === undefined;
  }
}

function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
