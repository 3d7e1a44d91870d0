import { resolve } from "node:path";
import type { ProjectSource } from "../catalog/catalog.js";
import { displayPath, readBytes } from "../files/index.js";
import { sortNaturally } from "../files/natural-order.js";
import { decode, SourceError } from "../source/decode.js";
import type { Input } from "./inputs.js";
import type { Project } from "./project.js";

/** What the catalog sees: some inputs and, if any of them belongs to the project, all the rest of it. */
export class ProjectFiles implements ProjectSource {
  /** The file being checked, which need not be read twice and may not be on disk. */
  current: { readonly path: string; readonly text: string } | undefined;

  constructor(
    private readonly project: Project,
    private readonly inputs: readonly Input[],
  ) {}

  paths(): string[] {
    const { project, inputs } = this;
    const files = new Set(inputs.filter(({ problem }) => problem === undefined).map(({ file }) => file));
    const hasOwn = inputs.some(({ place }) => place === "source");
    for (const file of hasOwn ? project.find([project.root], true).files : []) files.add(file);
    return sortNaturally(files, (file) => file).map((file) => displayPath(project.cwd, file));
  }

  read(path: string): string | undefined {
    if (path === this.current?.path) return this.current.text;
    try {
      return decode(readBytes(resolve(this.project.cwd, path)), this.project.encoding).text;
    } catch (error) {
      if (error instanceof SourceError) return undefined;
      throw error;
    }
  }
}
