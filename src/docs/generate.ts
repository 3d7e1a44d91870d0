import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { configJsonSchema } from "../config/schema.js";
import { parametersPage } from "./parameters-page.js";
import { indexPage, subjectPage } from "./rule-pages.js";
import { allSubjects } from "./subjects.js";

const RULE_PAGES = "docs/rules";

/** Every generated file, by its path in the project. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ...allSubjects().map((subject) => [`${RULE_PAGES}/${subject.name}.md`, subjectPage(subject)] as const),
    [`${RULE_PAGES}/README.md`, indexPage()],
    ["docs/parameters.md", parametersPage()],
    ["schema.json", `${JSON.stringify(configJsonSchema(), undefined, 2)}\n`],
  ]);
}

/** The pages of rules that are gone, then the files that are missing or out of date. */
export function staleFiles(root: string, wanted = generatedFiles()): string[] {
  const folder = join(root, RULE_PAGES);
  const pages = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".md")) : [];
  const orphans = pages.map((name) => `${RULE_PAGES}/${name}`).filter((path) => !wanted.has(path));
  const isCurrent = (path: string): boolean =>
    existsSync(join(root, path)) && readFileSync(join(root, path), "utf8") === wanted.get(path);
  return [...orphans, ...[...wanted.keys()].filter((path) => !isCurrent(path))];
}

/** Brings the generated files up to date, and returns those that it wrote or removed. */
export function updateFiles(root: string): string[] {
  const wanted = generatedFiles();
  const stale = staleFiles(root, wanted);
  for (const path of stale) {
    const file = join(root, path);
    const content = wanted.get(path);
    mkdirSync(dirname(file), { recursive: true });
    if (content === undefined) rmSync(file);
    else writeFileSync(file, content);
  }
  return stale;
}
