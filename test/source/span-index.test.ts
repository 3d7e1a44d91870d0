import fc from "fast-check";
import { expect, it } from "vitest";
import { SpanIndex } from "../../src/source/span-index.js";

it("finds the same spans as a look at each would", () => {
  const span = fc.tuple(fc.nat(30), fc.nat(15)).map(([start, length]) => ({ start, end: start + length }));
  const property = fc.property(fc.array(span), fc.nat(50), (spans, offset) => {
    const holding = spans.filter(({ start, end }) => start <= offset && offset < end);
    expect(new Set(new SpanIndex(spans, (item) => item).around(offset))).toEqual(new Set(holding));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
