import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { NameCache } from "../../src/engine/name-cache.js";
import { Project } from "../../src/engine/project.js";

let root: string;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "name-cache-"));
  writeFileSync(join(root, "a.sql"), "first");
  vi.setSystemTime(Date.now() + 60_000);
});

afterEach(() => {
  vi.useRealTimers();
  rmSync(root, { recursive: true });
});

/** The names of a.sql in a new run, in which a search would find `found`. */
function namesInRun(found: string, encoding?: string): string | undefined {
  const cache = new NameCache(join(root, "cache"), new Project({ cwd: root, config: false, encoding }));
  const names = cache.namesIn(join(root, "a.sql"), () => found);
  cache.save();
  return names;
}

it("spares the search until the file changes", () => {
  expect([namesInRun("A"), namesInRun("B")]).toEqual(["A", "A"]);
  writeFileSync(join(root, "a.sql"), "second");
  expect(namesInRun("C")).toBe("C");
});

it("searches again under another encoding", () => {
  expect([namesInRun("A"), namesInRun("B", "gbk")]).toEqual(["A", "B"]);
});

it("does not remember a file that has only just changed", () => {
  vi.useRealTimers();
  vi.setSystemTime(Date.now() - 60_000);
  expect([namesInRun("A"), namesInRun("B")]).toEqual(["A", "B"]);
});

it("does without a damaged cache", () => {
  namesInRun("A");
  for (const name of readdirSync(join(root, "cache"))) writeFileSync(join(root, "cache", name), "[", { flag: "a" });
  expect(namesInRun("B")).toBe("B");
});
