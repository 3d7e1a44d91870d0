import fc from "fast-check";
import { expect, it } from "vitest";
import { patchOf } from "../../src/engine/patch.js";
import { decode } from "../../src/source/decode.js";
import { applyEdits, type TextEdit } from "../../src/source/span.js";
import { Sandbox } from "../support/sandbox.js";

const patch = (path: string, text: string, edits: TextEdit[]) =>
  patchOf({ input: { file: path, path, place: "source" }, source: decode(Buffer.from(text)), edits });

it("shows a changed line with three lines of context", () => {
  expect(patch("a.sql", "1\n2\n3\n4\n5\n6\n", [{ start: 8, end: 9, text: "five" }])?.toString()).toBe(
    "--- a/a.sql\n+++ b/a.sql\n@@ -2,5 +2,5 @@\n 2\n 3\n 4\n-5\n+five\n 6\n",
  );
});

it("shows neighbouring changed lines as one block", () => {
  const edits = [
    { start: 0, end: 1, text: "one" },
    { start: 2, end: 3, text: "two" },
  ];
  expect(patch("a.sql", "1\n2\n", edits)?.toString()).toContain("@@\n-1\n-2\n+one\n+two\n");
});

it("gives git what it needs to make any edits", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b", "表", "\n", "\n", "\r\n"), maxLength: 20, size: "max" });
  const step = fc.record({
    kept: piece,
    removed: fc.oneof(fc.constant(""), piece),
    text: fc.oneof(fc.constant(""), piece),
  });
  const scripts = fc.tuple(fc.array(step, { minLength: 1, maxLength: 4 }), fc.oneof(fc.constant(""), piece));
  const files = fc.sample(scripts, { seed: 1, numRuns: 1000 }).map(([steps, tail], index) => {
    let before = "";
    const edits = steps.map(({ kept, removed, text }) => {
      before += kept + removed;
      return { start: before.length - removed.length, end: before.length, text };
    });
    return { path: `${index}.sql`, before: before + tail, edits };
  });

  const box = new Sandbox(Object.fromEntries(files.map(({ path, before }) => [path, before])));
  const input = Buffer.concat(files.flatMap(({ path, before, edits }) => patch(path, before, edits) ?? []));
  box.must("git", ["apply", "--whitespace=nowarn"], { input });
  expect(files.map(({ path }) => box.read(path))).toEqual(files.map(({ before, edits }) => applyEdits(before, edits)));
});
