import { expect, it } from "vitest";
import { findInputs } from "../../src/engine/inputs.js";
import { Project } from "../../src/engine/project.js";
import { ProjectFiles } from "../../src/engine/project-files.js";
import { Sandbox } from "../support/sandbox.js";

const box = new Sandbox({
  "app/.gaussdb-lint.yml": "exclude: [old]",
  "app/db/V10__b.sql": "",
  "app/db/V2__a.sql": "",
  "app/db/script.txt": "",
  "app/top.sql": "-- top",
  "app/old/x.sql": "",
  "app/gaussdb/top.sql": "",
  "other/o.sql": "",
  "other/p.sql": "",
});

function seenWhenChecking(...paths: string[]) {
  const project = new Project({ cwd: box.path("app/db"), paths });
  return new ProjectFiles(project, findInputs(project));
}

it("shows the catalog the whole project and the named files, in natural order", () => {
  const paths = seenWhenChecking("script.txt", "../../other/o.sql").paths();
  expect(paths).toEqual(["script.txt", "V2__a.sql", "V10__b.sql", "../top.sql", "../../other/o.sql"]);
});

it.each([
  ["../../other", ["../../other/o.sql", "../../other/p.sql"]],
  ["../gaussdb", ["../gaussdb/top.sql"]],
])("takes %s as a project of its own", (named, paths) => {
  expect(seenWhenChecking(named).paths()).toEqual(paths);
});

it("reads a file by the path that it listed, and gives nothing for one that is gone", () => {
  const files = seenWhenChecking(".");
  expect([files.read("../top.sql"), files.read("gone.sql")]).toEqual(["-- top", undefined]);
});
