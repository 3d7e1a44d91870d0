import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  displayPath,
  findRepositoryRoot,
  findSqlFiles,
  pathMatcher,
  UsageError,
  type FindOptions,
} from "../../src/files/index.js";
import { scratch } from "./scratch.js";

function find(cwd: string, options: Partial<FindOptions> = {}) {
  const { files, problems } = findSqlFiles({ cwd, ...options });
  return {
    files: files.map((file) => displayPath(cwd, file)),
    problems: problems.map(({ path, message }) => `${displayPath(cwd, path)}: ${message}`),
  };
}

describe("walking", () => {
  it("takes Oracle's extensions in any letter case", () => {
    const root = scratch(["a.SQL", "b.Pkb", "c.txt", "d.sql/e.trg", ".hidden/f.vw", "sql"]);
    expect(find(root).files).toEqual([".hidden/f.vw", "a.SQL", "b.Pkb", "d.sql/e.trg"]);
  });

  it("orders migrations by version", () => {
    const names = ["V1__z.sql", "V1.1__a.sql", "V1.10__a.sql", "v2__a.sql", "V003__a.sql", "V10__a.sql"];
    expect(find(scratch(names)).files).toEqual(names);
  });

  it("skips .git, node_modules and the output folder unless the walk starts in them", () => {
    const root = scratch(["a.sql", ".git/b.sql", "node_modules/p/c.sql", "out/db/d.sql", "outer/e.sql"]);
    const skipFolders = ["out"];
    expect(find(root, { skipFolders }).files).toEqual(["a.sql", "outer/e.sql"]);
    expect(find(root, { skipFolders, paths: ["out/db", "node_modules"] }).files).toEqual([
      "node_modules/p/c.sql",
      "out/db/d.sql",
    ]);
  });

  it("applies include and exclude from the root, to named files too", () => {
    const root = scratch(["db/a.sql", "db/old/b.sql", "db/sub/c.sql", "other/d.sql"]);
    const options = { root, include: ["db/**"], exclude: ["db/old"] };
    expect(find(root, options).files).toEqual(["db/a.sql", "db/sub/c.sql"]);
    const paths = ["a.sql", "old/b.sql", "../other/d.sql"];
    expect(find(join(root, "db"), { ...options, paths }).files).toEqual(["a.sql"]);
  });

  it.each([
    [["db/*"], ["db/sub/b.sql", "db/sub/c.pkb"]],
    [["db/**", "!db/sub/b.sql"], ["db/sub/b.sql"]],
    [["**/!(*.pkb)"], ["db/sub/c.pkb"]],
  ])("excludes no more than %j says", (exclude, expected) => {
    expect(find(scratch(["db/a.sql", "db/sub/b.sql", "db/sub/c.pkb"]), { exclude }).files).toEqual(expected);
  });
});

describe(".gitignore", () => {
  const project = () =>
    scratch({
      ".gitignore": "*.sql\n",
      "repo/.git/HEAD": "",
      "repo/.gitignore": "\ufeff*.gen.sql\r\nbuild/\r\n/top.sql\r\n",
      "repo/top.sql": "",
      "repo/build/a.sql": "",
      "repo/build/b.gen.sql": "",
      "repo/db/.gitignore": "!keep.gen.sql\n!build/\n",
      "repo/db/build/c.sql": "",
      "repo/db/drop.gen.sql": "",
      "repo/db/keep.gen.sql": "",
      "repo/db/top.sql": "",
    }) + "/repo";

  it("lets the nearest file decide, and stops at the repository's root", () => {
    expect(find(project()).files).toEqual(["db/build/c.sql", "db/keep.gen.sql", "db/top.sql"]);
  });

  it("applies from above the folder that is walked", () => {
    const folder = join(project(), "db");
    expect(find(folder).files).toEqual(["build/c.sql", "keep.gen.sql", "top.sql"]);
    expect(findRepositoryRoot(folder)).toBe(join(folder, ".."));
  });

  it("does not hide what is named", () => {
    expect(find(project(), { paths: ["top.sql", "build"] }).files).toEqual(["build/a.sql", "top.sql"]);
  });
});

describe("named paths", () => {
  const project = () => scratch(["[a] 订单/b.sql", "[a].sql", "a.sql", "db/c.sql", "db/d.txt", "db/sub/e.sql"]);

  it.each([
    [["db/d.txt"], ["db/d.txt"]],
    [["[a].sql"], ["[a].sql"]],
    [["[a] 订单/*.sql"], ["[a] 订单/b.sql"]],
    [["db/*.sql"], ["db/c.sql"]],
    [["db/*.txt"], ["db/d.txt"]],
    [["d*"], ["db/c.sql", "db/sub/e.sql"]],
    [["{db,x}/**/e.sql"], ["db/sub/e.sql"]],
    [
      ["db/sub", "./db/c.sql", "db/"],
      ["db/c.sql", "db/sub/e.sql"],
    ],
  ])("%j", (paths, files) => {
    expect(find(project(), { paths })).toEqual({ files, problems: [] });
  });

  it.each(["missing.sql", "db/*.pkb", "a.sql/b", "missing/*.sql"])("%s is a usage error", (path) => {
    const search = () => find(project(), { paths: [path] });
    expect(search).toThrow(UsageError);
    expect(search).toThrow(path);
  });
});

describe.skipIf(process.platform === "win32")("links and special files", () => {
  function linked(files: string[], links: Record<string, string>) {
    const root = scratch(files);
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
    return root;
  }

  it("lists a file once, under its own name", () => {
    const root = linked(["z/b.sql"], { a: "z", "a.sql": "z/b.sql" });
    expect(find(root)).toEqual({ files: ["z/b.sql"], problems: [] });
  });

  it("reports loops, dangling links and pipes, and still finds the rest", () => {
    const root = linked(["db/a.sql"], {
      "db/up": "..",
      "gone.sql": "nothing",
      "gone.png": "nothing",
      "self.sql": "self.sql",
    });
    execFileSync("mkfifo", [join(root, "pipe.sql")]);
    expect(find(root)).toEqual({
      files: ["db/a.sql"],
      problems: [
        expect.stringMatching(/^db\/up: .*loop/),
        expect.stringMatching(/^gone.sql: .*leads to nothing/),
        expect.stringMatching(/^pipe.sql: .*not a regular file/),
        expect.stringMatching(/^self.sql: .*loop/),
      ],
    });
  });

  it("reports nothing outside the included folders", () => {
    const root = linked(["db/a.sql"], { gone: "nothing", here: "." });
    expect(find(root, { include: ["db/**"] })).toEqual({ files: ["db/a.sql"], problems: [] });
  });

  it("follows links out of the project unless it is confined", () => {
    const root = linked(["away/a.sql", "repo/.git/config"], { "repo/db": "../away", "repo/git.sql": ".git/config" });
    const cwd = join(root, "repo");
    expect(find(cwd).files).toEqual(["db/a.sql", "git.sql"]);
    expect(find(cwd, { confineTo: cwd })).toEqual({
      files: [],
      problems: [expect.stringMatching(/^db: .*outside/), expect.stringMatching(/^git.sql: .*\.git/)],
    });
    expect(find(cwd, { confineTo: cwd, paths: ["db/a.sql"] }).files).toEqual([]);
  });
});

it.each([
  [[], "a.sql", false],
  [["**/*.sql"], ".hidden/a.sql", true],
  [["*.sql"], "db/a.sql", false],
  [["./db/"], "db/sub/a.sql", true],
  [["db"], "db2/a.sql", false],
  [["[old]"], "[old]/a.sql", true],
  [["!db"], "a.sql", true],
])("pathMatcher(%j) on %s is %s", (globs, path, expected) => {
  expect(pathMatcher(globs)(path)).toBe(expected);
});
