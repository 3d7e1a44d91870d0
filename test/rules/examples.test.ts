import { describe, expect, it } from "vitest";
import { RULES } from "../../rules/index.js";
import { lint, MAIN_FILE } from "../support/lint.js";
import { convertSoundly } from "../support/rule-tester.js";

describe.each(RULES.filter(({ examples }) => examples.length > 0))("the examples of $id", (rule) => {
  it.each(rule.examples)("example %#", ({ oracle, gaussdb, parameters }) => {
    const options = { set: parameters, rules: [rule] };
    const { findings, converted } =
      rule.origin === "tool" ? lint(oracle, options) : convertSoundly({ [MAIN_FILE]: oracle }, options);

    expect(findings.map((finding) => finding.rule)).toContain(rule.id);
    expect(converted).toBe(gaussdb ?? oracle);
  });

  if (rule.origin === "tool") return;
  it.each(rule.examples)("example %# converts soundly with every rule on", ({ oracle, parameters }) => {
    for (const preset of ["safe", "convert-all"] as const) {
      convertSoundly({ [MAIN_FILE]: oracle }, { set: parameters, preset });
    }
  });
});

it("every rule about SQL has an example", () => {
  const without = RULES.filter(({ origin, examples }) => origin !== "tool" && examples.length === 0);
  expect(without.map(({ id }) => id)).toEqual([]);
});

it("no two rules share an id", () => {
  const ids = RULES.map(({ id }) => id.toLowerCase());
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});
