import { describe, expect, it } from "vitest";
import type { Level } from "../../src/finding.js";
import type { Rule } from "../../src/rule/rule.js";
import { lintProject, type LintOptions, MAIN_FILE } from "./lint.js";

export interface RuleCase extends Omit<LintOptions, "rules"> {
  sql: string;
  /** Each finding of the rule in order, as its level and the exact text under it. None when missing. */
  finds?: [Level, string][];
  /** The converted text. When missing, the text must not change. */
  becomes?: string;
  /** Something that the first finding's message says. */
  says?: string | RegExp;
  /** What the other `files` become, where that matters. */
  filesBecome?: Record<string, string>;
  /** Other rules to run beside this one. */
  alongside?: readonly Rule[];
}

/** Runs a rule on each case, and proves that the result parses and that converting it again changes nothing. */
export function testRule(rule: Rule, cases: Record<string, RuleCase>) {
  describe(rule.id, () => {
    for (const [name, ruleCase] of Object.entries(cases)) it(name, () => assertCase(rule, ruleCase));
  });
}

function assertCase(rule: Rule, ruleCase: RuleCase) {
  const { sql, finds = [], becomes = sql, says, filesBecome = {} } = ruleCase;
  const options = { ...ruleCase, rules: [rule, ...(ruleCase.alongside ?? [])] };
  const { findings, flagged, converted } = convertSoundly(
    { ...ruleCase.files, [MAIN_FILE]: sql },
    options,
    filesBecome,
  );

  const own = findings.flatMap(({ rule: id, level }, index) => (id === rule.id ? [[level, flagged[index]]] : []));
  expect(own).toEqual(finds);
  expect(converted).toBe(becomes);
  if (says) expect(findings.find(({ rule: id }) => id === rule.id)?.message).toMatch(says);
}

/** Converts a project, asserting that nothing in it, before or after, is unreadable, and that the result is stable. */
export function convertSoundly(
  files: Record<string, string>,
  options: LintOptions,
  become: Record<string, string> = {},
) {
  const once = lintProject(files, options);
  const convertedFiles = mapValues(once, ({ converted }) => converted);
  const twice = lintProject(convertedFiles, options);
  const toolFaults = [...Object.values(once), ...Object.values(twice)]
    .flatMap(({ findings }) => findings)
    .filter(({ rule }) => ["parse_error", "unreadable_dynamic_sql", "internal_error"].includes(rule));

  expect(toolFaults.map(({ path, line, column, problem }) => `${path}:${line}:${column} ${problem}`)).toEqual([]);
  expect(mapValues(twice, ({ converted }) => converted)).toEqual(convertedFiles);
  expect(convertedFiles).toMatchObject(become);
  return once[MAIN_FILE]!;
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
