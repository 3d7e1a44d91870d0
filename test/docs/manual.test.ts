import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { CliProject } from "../support/cli.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const READMES = ["README.md", "README.zh-CN.md"];
const DOCS = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join("docs", name));
const OUR_COMMAND = /^(?:node dist\/cli\.js|gaussdb-lint) (.*)/;

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
const prose = (page: string) => read(page).replace(/^(`{3,})[^]*?^\1$/gm, "");
const trimLines = (text: string) => text.trim().replace(/ +$/gm, "");

function blocks(page: string, language: string) {
  return [...read(page).matchAll(new RegExp("^```" + language + "\\n([^]*?)^```$", "gm"))].map((match) => match[1]!);
}

function withExamples() {
  const project = new CliProject();
  cpSync(join(ROOT, "examples"), project.path("examples"), { recursive: true });
  return project;
}

function anchorsOf(page: string) {
  const headings = [...prose(page).matchAll(/^#+ (.*)$/gm)].map((match) => match[1]!.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-"));
}

describe.each(READMES)("%s", (page) => {
  it("has commands that succeed on the examples", () => {
    const project = withExamples();
    const commands = blocks(page, "sh").flatMap((block) => OUR_COMMAND.exec(block)?.[1] ?? []);
    expect(commands.map((command) => project.run(command).status)).toEqual([0, 0]);
    expect(project.list("gaussdb/examples")).toEqual(project.list("examples"));
    expect(project.read("readiness.html")).toContain("87.5");
  });

  it.each(blocks(page, "console"))("shows real output %#", (block) => {
    const [command = "", ...output] = block.split("\n");
    const { stdout } = withExamples().run(OUR_COMMAND.exec(command.slice("$ ".length))![1]!);
    expect(trimLines(stdout)).toBe(trimLines(output.join("\n")));
  });

  it("links to every page of the manual", () => {
    const topics = DOCS.filter((doc) => dirname(doc) === "docs");
    expect(topics.filter((doc) => !read(page).includes(`(${doc})`))).toEqual([]);
  });
});

it("CI runs the README's test command", () => {
  expect(blocks("README.md", "sh")).toContain("npm ci && npm test\n");
  expect(read(".ci/run")).toMatch(/npm ci[^]*npm test/);
});

it("every link in the manual leads somewhere", () => {
  const broken = [...READMES, ...DOCS].flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const isThere = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return isThere ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
