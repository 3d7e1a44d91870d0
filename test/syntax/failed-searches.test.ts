import { expect, it, vi } from "vitest";
import { findCloser } from "../../src/syntax/failed-searches.js";

it("searches for a missing closer once in each text, and still finds an earlier one", () => {
  const search = vi.fn((text: string, closer: string, from: number) => text.indexOf(closer, from));
  const text = "a] b c";

  expect([2, 3, 4].map((from) => findCloser(text, "]", from, search))).toEqual([-1, -1, -1]);
  expect(search).toHaveBeenCalledTimes(1);
  expect(findCloser(text, "]", 0, search)).toBe(1);
  expect(findCloser("a b c]", "]", 4, search)).toBe(5);
});
