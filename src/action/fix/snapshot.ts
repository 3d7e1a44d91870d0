import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { CONFIG_NAMES } from "../../config/config.js";
import { findInputs } from "../../engine/inputs.js";
import type { Project } from "../../engine/project.js";
import { realPath } from "../../engine/real-paths.js";
import { Run, type RunOptions } from "../../engine/run.js";
import { describeFailure, errorCode } from "../../files/errors.js";
import { isSqlPath } from "../../files/index.js";
import { isFileMode, MODES, type Tree } from "../../git/objects.js";
import { Checkout } from "../checkout.js";
import { Unavailable } from "../github.js";
import { type Job, temporaryFolder } from "../job.js";

const SETTINGS_FILES: readonly string[] = [...CONFIG_NAMES, ".gitignore"];

/** The project as one commit has it, byte for byte: no merge, filter or line-end conversion has touched it. */
export class Snapshot {
  constructor(
    readonly tree: Tree,
    readonly checkout: Checkout,
    readonly project: Project,
  ) {}

  /** A run over the files whose paths in the repository are chosen. The catalog still sees them all. */
  run(isChosen: (path: string) => boolean, onStatement?: RunOptions["onStatement"]): Run {
    const has = (file: string): boolean =>
      this.project.placeOf(file) !== "output" && this.isFile(file) && isChosen(this.checkout.pathOf(file));
    return new Run(this.project, { baseline: false, changes: { has, linesOf: () => undefined }, onStatement });
  }

  /** Whether the commit has a regular file there, as opposed to a link, or a file beyond one. */
  private isFile(file: string): boolean {
    return isFileMode(this.tree.get(this.checkout.pathOf(file))?.mode ?? "");
  }
}

/** Lays out a commit's SQL and settings in a temporary folder, for as long as `use` runs. */
export async function withSnapshot<Result>(
  job: Job,
  commit: string,
  use: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
  const tree = await job.objects.tree(commit);
  const root = temporaryFolder();
  try {
    const checkout = new Checkout(root, join(root, relative(job.checkout.root, job.checkout.cwd)));
    await layOut(job, tree, checkout).catch((error: unknown) => {
      if (errorCode(error) === undefined) throw error;
      throw new Unavailable(`the commit cannot be laid out on this runner: ${describeFailure(error)}`);
    });
    return await use(new Snapshot(tree, checkout, checkout.openProject(job.checkout.portable(job.inputs.project))));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

async function layOut(job: Job, tree: Tree, checkout: Checkout): Promise<void> {
  const isNeeded = neededPaths(job);
  const files = [...tree].filter(([path, { mode }]) => isFileMode(mode) && isNeeded(path));
  const links = [...tree].filter(([, { mode }]) => mode === MODES.link);
  await job.objects.load([...files, ...links].map(([, { id }]) => id));

  // Marks the top, where the search for settings ends.
  mkdirSync(join(checkout.root, ".git"));
  for (const [path, { id }] of files)
    writeFileSync(newPlace(checkout, path), await job.objects.blob(id), { flag: "wx" });
  for (const [path, { id }] of links) symlinkSync(Buffer.from(await job.objects.blob(id)), newPlace(checkout, path));

  // A named folder may hold no SQL in this commit.
  for (const named of [job.checkout.cwd, ...job.project.namedPaths].filter((path) => existsSync(path))) {
    const place = join(checkout.root, job.checkout.pathOf(named));
    if (isPlain(job.checkout.pathOf(named)) && !existsSync(place))
      mkdirSync(checkout.guarded(place, "The path"), { recursive: true });
  }
}

/** The checkout tells which files matter under other names: those that are named, and those that links lead to. */
function neededPaths({ project, checkout }: Job): (path: string) => boolean {
  const inputs = findInputs(project).filter(({ problem }) => problem === undefined);
  const used = [...inputs.map(({ file }) => file), project.configPath].filter((file) => file !== undefined);
  const paths = new Set(used.flatMap((file) => [file, realPath(file)]).map((file) => checkout.pathOf(file)));
  return (path) => isSqlPath(path) || SETTINGS_FILES.includes(basename(path)) || paths.has(path);
}

/** Makes the folder for an entry of the tree. A tree can be forged, and a disk may take two names for one. */
function newPlace({ root }: Checkout, path: string): string {
  const place = join(root, path);
  if (!isPlain(path) || realPath(place) !== place || existsSync(place)) {
    throw new Unavailable(`the path ${path} cannot be laid out safely on this runner`);
  }
  mkdirSync(dirname(place), { recursive: true });
  return place;
}

function isPlain(path: string): boolean {
  const separator = process.platform === "win32" ? /[\\/:]/ : "/";
  return path.split(separator).every((name) => !/^(?:\.{0,2}|\.git)$/i.test(name));
}
