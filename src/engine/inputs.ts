import { resolve } from "node:path";
import { displayPath, isWithin } from "../files/index.js";
import { sortNaturally } from "../files/natural-order.js";
import type { Place, Project } from "./project.js";

export interface Input {
  /** Absolute. */
  readonly file: string;
  /** As findings show it. */
  readonly path: string;
  readonly place: Place;
  /** Stands in for the file's content. */
  readonly bytes?: Uint8Array;
  readonly encoding?: string;
  /** Why the search could not follow this path. */
  readonly problem?: string;
}

/** Content that is not on disk, such as standard input or an editor's buffer. */
export interface Content {
  readonly bytes: Uint8Array;
  /** Beats the project's. */
  readonly encoding?: string;
  /** The file that it stands for. Without one, it is a project of its own. */
  readonly path?: string;
}

const UNNAMED = "<stdin>";

/** The files that the project's options name, in natural order. */
export function findInputs(project: Project): Input[] {
  const { paths = [] } = project.options;
  const named = paths.length > 0 ? paths : ["."];
  const isGoverned = (path: string): boolean => {
    const absolute = resolve(project.cwd, path);
    return project.placeOf(absolute) === "source" || isWithin(absolute, project.root);
  };

  const inputs = new Map<string, Input>();
  for (const isFiltered of [true, false]) {
    const group = named.filter((path) => isGoverned(path) === isFiltered);
    if (group.length === 0) continue;
    const { files, problems } = project.find(group, isFiltered);
    for (const file of files) inputs.set(file, inputAt(project, file));
    for (const { path, message } of problems) inputs.set(path, { ...inputAt(project, path), problem: message });
  }
  return sortNaturally(inputs.values(), ({ file }) => file);
}

export function inputOf(project: Project, { bytes, encoding, path }: Content): Input {
  const input = { ...inputAt(project, resolve(project.cwd, path ?? UNNAMED)), bytes, encoding };
  return path === undefined ? { ...input, place: "outside" } : input;
}

function inputAt(project: Project, file: string): Input {
  return { file, path: displayPath(project.cwd, file), place: project.placeOf(file) };
}
