import { expect, it } from "vitest";
import { addedLines, hunksOf } from "../../src/action/scope/hunks.js";
import { followLines } from "../../src/engine/changed-lines.js";

const range = (first: number, last = first) => ({ first, last });

it("reads a patch's hunks and added lines, whatever the lines hold", () => {
  const patch = [
    ...["@@ -1,3 +1,4 @@ BEGIN", " a", "--- gone", "+++ new", "+@@ -9 +9 @@", " b"],
    ...["@@ -20 +21 @@", "-c", "\\ No newline at end of file", "+d"],
  ].join("\n");
  expect(hunksOf(patch)).toEqual([range(1, 4), range(21)]);
  expect(addedLines(patch)).toEqual([range(2, 3), range(21)]);
});

it.each([
  ["stay", "a\r\nb\r\nc\r\nd", [range(2, 3)]],
  ["move down", "x\na\nb\nc\nd", [range(3, 4)]],
  ["move up", "b\nc\nd", [range(1, 2)]],
  ["are parted", "a\nb\nx\nc\nd", [range(2), range(4)]],
  ["are replaced", "a\nx\ny\nz\nd", [range(2, 4)]],
  ["are deleted", "a\nd", []],
])("follows lines that %s", (_, after, expected) => {
  expect(followLines([range(2, 3)], "a\nb\nc\nd", after)).toEqual(expected);
});
