import { dirname, join, relative } from "node:path";
import { displayPath, isWithin, UsageError } from "../files/index.js";
import type { Input } from "./inputs.js";
import type { Project } from "./project.js";
import { protectedFolderIn, realPath } from "./real-paths.js";
import type { Run } from "./run.js";

/** Holds the copies of files from beyond the project's root, by their absolute paths. */
const EXTERNAL_FOLDER = "_external";

/** Where each input's copy goes. Throws a UsageError, before anything is written, if one would do harm. */
export function planMirror({ project, named, inputs }: Run): Map<Input, string> {
  const outDir = project.outDir();
  const realOutDir = realPath(outDir);
  const base = mirroredFolder(project, named);
  const sources = new Set(named.filter(({ problem }) => problem === undefined).map(({ file }) => realPath(file)));
  const writers = new Map<string, Input>();
  const plan = new Map<Input, string>();
  for (const input of inputs.filter(({ problem }) => problem === undefined)) {
    const copy = join(outDir, pathInMirror(base, input.file));
    const real = realPath(copy);
    const refuse = (reason: string): never => {
      throw new UsageError(`${input.path} cannot be written to ${displayPath(project.cwd, copy)}: ${reason}.`);
    };
    if (sources.has(real)) refuse("that is an input. Choose another --out-dir, or use --in-place");
    if (input.place === "output" && isWithin(outDir, input.file)) {
      refuse("it already lies in the output folder. Choose another --out-dir, or use --in-place");
    }
    if (real !== join(realOutDir, relative(outDir, copy)) && !isPlainlyWithin(realOutDir, real)) {
      refuse("a symbolic link leads from there out of the output folder");
    }
    const rival = writers.get(real);
    if (rival) refuse(`the copy of ${rival.path} goes there too`);
    writers.set(real, input);
    plan.set(input, copy);
  }
  return plan;
}

/** The output folder may hold the repository itself, so staying inside it is not enough. */
function isPlainlyWithin(folder: string, path: string): boolean {
  return isWithin(folder, path) && protectedFolderIn(displayPath(folder, path).split("/")) === undefined;
}

/** Files that are a project of their own are mirrored from their own top, unless they share the project's folder. */
function mirroredFolder(project: Project, inputs: readonly Input[]): string {
  const [first] = inputs;
  if (!first || project.options.outDir === undefined || inputs.some(({ place }) => place === "source")) {
    return project.root;
  }
  const holdsAll = (folder: string): boolean => inputs.every(({ file }) => file !== folder && isWithin(folder, file));
  let folder = project.namedPaths.find((path) => isWithin(path, first.file)) ?? first.file;
  while (!holdsAll(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

function pathInMirror(base: string, file: string): string {
  return isWithin(base, file) ? relative(base, file) : join(EXTERNAL_FOLDER, file.replace(/^(\w):/, "$1"));
}
