import { expect, it } from "vitest";
import { no, yes } from "../../src/target/capability.js";
import { Target } from "../../src/target/target.js";
import { parseVersion } from "../../src/target/versions.js";

it.each([
  ["V5R1", "1.4"],
  ["v5r2", "2.7"],
  ["2", "2.0"],
  ["2.3", "2.0"],
  ["3.103", "3.1"],
  ["3.223", "3.2"],
  ["V2.0-8.102", "8.1"],
  ["8", "8.1"],
  ["9.0.0", "8.1"],
  ["10", "10.0"],
  ["openGauss-6", "opengauss-6"],
  ["5.0", undefined],
  ["constructor", undefined],
])("reads the version %s as %s", (text, version) => {
  expect(parseVersion(text)).toBe(version);
});

it("carries a capability forward, but not a manual's authority", () => {
  const capability = { title: "x", centralized: { "3.2": yes("manual") }, distributed: {}, openGauss: no("engine") };
  const evidence = (version: "3.1" | "3.2" | "8.1") => new Target("centralized", version).evidence(capability);
  expect(evidence("3.1")).toMatchObject({ supported: false, basis: "reading" });
  expect(evidence("3.2")).toMatchObject({ supported: true, basis: "manual" });
  expect(evidence("8.1")).toMatchObject({ supported: true, basis: "reading" });
  expect(new Target("distributed", "8.1").has(capability)).toBe(false);
});
