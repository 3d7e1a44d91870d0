import { describe, expect, it } from "vitest";
import { FLAT, LARGE, NESTED } from "../../bench/shapes.js";
import { MAX_NESTING } from "../../src/syntax/parser.js";
import { CliProject } from "../support/cli.js";

const TOOL_FAULTS = ["parse_error", "internal_error"];

/** Converts the text, and gives what it became and the messages of the tool's own faults. */
function convert(sql: string) {
  const project = new CliProject({ "a.sql": sql });
  const { findings } = project.json("fix");
  const faults = findings.filter(({ rule }) => TOOL_FAULTS.includes(rule)).map(({ problem }) => problem);
  return { faults, converted: project.read("gaussdb/a.sql") };
}

describe("large input", { timeout: 120_000 }, () => {
  it.each(Object.entries(LARGE))("%s is converted", (_, shape) => {
    expect(convert(shape(300)).faults).toEqual([]);
  });

  it.each(Object.entries(FLAT))("10,000 %s are converted", (_, shape) => {
    const { faults, converted } = convert(shape(10_000));
    expect([faults, converted.includes("q'[")]).toEqual([[], false]);
  });

  it.each(Object.entries(NESTED))("%s are converted when nested to the limit, and refused beyond it", (_, shape) => {
    const { faults, converted } = convert(shape(MAX_NESTING));
    expect([faults, converted.includes("q'[")]).toEqual([[], false]);
    expect(convert(shape(5 * MAX_NESTING)).faults).toEqual([`This is nested more than ${MAX_NESTING} levels deep.`]);
  });
});
