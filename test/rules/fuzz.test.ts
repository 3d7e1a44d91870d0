import fc from "fast-check";
import { expect, it } from "vitest";
import { RULES } from "../../rules/index.js";
import { parseScript } from "../../src/syntax/script.js";
import type { Node } from "../../src/syntax/tree.js";
import { lint } from "../support/lint.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TARGETS = ["distributed 3.1", "distributed 8.1", "centralized 1.4", "centralized 8.1", "opengauss-6"];

const examples = RULES.flatMap((rule) => rule.examples).map(({ oracle, parameters }) => ({
  oracle,
  parameters,
  nodes: [...parseScript(oracle)].flatMap((tree) => tree.nodes),
}));
const donors = new Map<string, Node[]>();
for (const node of examples.flatMap(({ nodes }) => nodes))
  donors.set(node.kind, [...(donors.get(node.kind) ?? []), node]);

/** Puts a node of the same kind from some example in place of one of this script's, or deletes it, or doubles it. */
function mutate(sql: string, [place, donor, how]: [number, number, number]) {
  const nodes = [...parseScript(sql)].flatMap((tree) => tree.nodes);
  const node = nodes[place % nodes.length];
  if (!node) return sql;
  const others = donors.get(node.kind) ?? [node];
  const other = others[donor % others.length]!.text;
  const text = [other, other, other, `${node.text} ${other}`, `${node.text}, ${other}`, ""][how % 6];
  return sql.slice(0, node.start) + text + sql.slice(node.end);
}

const scripts = fc.record({
  example: fc.constantFrom(...examples.keys()),
  mutations: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }),
  target: fc.constantFrom(...TARGETS),
  preset: fc.constantFrom("safe", "convert-all"),
});

it("no rule fails on scripts bred from the examples, and a conversion with no error is final", () => {
  const faults = fc
    .sample(fc.noBias(scripts), { seed: SEED, numRuns: RUNS })
    .flatMap(({ example, mutations, ...options }) => {
      const { oracle, parameters } = examples[example]!;
      const sql = mutations.reduce(mutate, oracle);
      const settings = { ...options, set: parameters };
      const { findings, converted } = lint(sql, settings);
      const failure = findings.find(({ rule }) => rule === "internal_error");
      if (failure) return [{ sql, ...settings, fault: failure.problem }];
      if (findings.some(({ level }) => level === "error")) return [];
      const again = lint(converted, settings).findings.find(({ fixable }) => fixable);
      return again ? [{ sql, ...settings, fault: `${again.rule} converts again` }] : [];
    });
  expect(faults).toEqual([]);
}, 0);
