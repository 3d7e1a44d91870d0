import fc from "fast-check";
import { expect, it } from "vitest";
import { EditMap } from "../../src/source/edit-map.js";
import { applyEdits } from "../../src/source/span.js";

const steps = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.string({ maxLength: 4 })), { maxLength: 6 });

function editsFrom(list: [number, number, string][], from: number, to: number) {
  let offset = from;
  return list
    .map(([gap, length, text]) => ({ start: (offset += gap), end: (offset += length), text }))
    .filter(({ end }) => end <= to);
}

it("combining passes gives what running them in turn gives", () => {
  const text = "0123456789abcdefghijklmnopqrstuvwxyz";
  const part = { start: 5, end: 30 };
  fc.assert(
    fc.property(steps, fc.array(steps, { maxLength: 3 }), (first, passes) => {
      let map = new EditMap(editsFrom(first, part.start, part.end), part.start);
      let result = applyEdits(text, map.edits, part);
      for (const pass of passes) {
        const edits = editsFrom(pass, 0, result.length);
        map = map.followedBy(edits, result);
        result = applyEdits(result, edits);
      }
      expect(applyEdits(text, map.edits, part)).toBe(result);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it("maps kept text to itself and new text to what it replaced", () => {
  const map = new EditMap([{ start: 2, end: 4, text: "wxyz" }]);
  expect(map.original({ start: 0, end: 2 })).toEqual({ start: 0, end: 2 });
  expect(map.original({ start: 3, end: 4 })).toEqual({ start: 2, end: 4 });
  expect(map.original({ start: 6, end: 8 })).toEqual({ start: 4, end: 6 });
});
