import { resolve } from "node:path";
import type { ProjectSource } from "../catalog/catalog.js";
import { nameListOf } from "../catalog/name-index.js";
import { displayPath, readBytes } from "../files/index.js";
import { sortNaturally } from "../files/natural-order.js";
import { decode, SourceError } from "../source/decode.js";
import type { Input } from "./inputs.js";
import { NameCache } from "./name-cache.js";
import type { Project } from "./project.js";

const FILES_WORTH_A_CACHE = 100;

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
    const hasOwn = inputs.some(({ place }) => place === "source");
    const found = hasOwn ? project.find([project.root], true).files : [];
    const files = new Set(found);
    for (const { file, problem } of inputs) if (problem === undefined) files.add(file);
    const sorted = files.size === found.length ? found : sortNaturally(files, (file) => file);
    return sorted.map((file) => displayPath(project.cwd, file));
  }

  nameLists(paths: readonly string[]): string[] {
    const { project } = this;
    const folder = paths.length >= FILES_WORTH_A_CACHE ? project.options.cacheFolder : undefined;
    const cache = folder === undefined ? undefined : new NameCache(folder, project);
    const lists = paths.map((path) => {
      const search = (): string | undefined => {
        const text = this.read(path);
        return text === undefined ? undefined : nameListOf(text);
      };
      return (
        (cache && path !== this.current?.path ? cache.namesIn(resolve(project.cwd, path), search) : search()) ?? ""
      );
    });
    cache?.save();
    return lists;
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
