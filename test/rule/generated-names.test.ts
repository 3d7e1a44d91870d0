import { expect, it } from "vitest";
import { firstFreeName, generatedName } from "../../src/rule/generated-names.js";

it("joins stored names in lower case", () => {
  expect(generatedName(["ORDERS", "ID"], "seq")).toBe("orders_id_seq");
});

it.each([
  ["名".repeat(30) + "A", "名".repeat(30) + "B"],
  ["A#", "A "],
])("keeps %s and %s apart, plain and within 63 bytes", (first, second) => {
  const names = [first, second].map((name) => generatedName([name], "seq"));
  expect(names[0]).not.toBe(names[1]);
  for (const name of names) {
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(63);
    expect(name).toMatch(/^[\p{L}\w]+_seq$/u);
  }
});

it("steps past names that are taken", () => {
  expect(firstFreeName(["T"], "fn", (name) => name === "t_fn")).toBe("t_fn2");
});
