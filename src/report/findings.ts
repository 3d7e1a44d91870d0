import { findRule } from "../config/parameters.js";
import type { FileResult, RunResult } from "../engine/result.js";
import { type Finding, type Level, LEVELS } from "../finding.js";
import { redactFinding } from "./redact.js";

// Reporters get their findings from here alone, so that none can print a secret.

export interface Entry {
  readonly file: FileResult;
  readonly finding: Finding;
}

export const WORST_FIRST: readonly Level[] = LEVELS.toReversed();

export function* inSourceOrder({ files }: RunResult, onlyLevel?: Level): Generator<Entry> {
  for (const file of files) {
    for (const finding of file.findings) {
      if (onlyLevel === undefined || finding.level === onlyLevel) yield { file, finding: redactFinding(finding, file) };
    }
  }
}

export function* worstFirst(result: RunResult): Generator<Entry> {
  for (const level of WORST_FIRST) yield* inSourceOrder(result, level);
}

export interface RuleCount {
  readonly rule: string;
  readonly title: string;
  readonly level: Level;
  count: number;
  fixable: number;
}

/** A row for each rule and level: the worst first, then the most frequent. */
export function countByRule({ files }: RunResult): RuleCount[] {
  const rows = new Map<string, RuleCount>();
  for (const { findings } of files) {
    for (const { rule, level, fixable } of findings) {
      const key = `${level} ${rule}`;
      let row = rows.get(key);
      if (!row) rows.set(key, (row = { rule, title: findRule(rule)?.title ?? "", level, count: 0, fixable: 0 }));
      row.count++;
      if (fixable) row.fixable++;
    }
  }
  const rank = ({ level }: RuleCount): number => WORST_FIRST.indexOf(level);
  return [...rows.values()].sort((a, b) => rank(a) - rank(b) || b.count - a.count || (a.rule < b.rule ? -1 : 1));
}

/** Returns a test that passes only the first time that a rule gives some consequence and advice. */
export function firstExplanation(): (finding: Finding) => boolean {
  const given = new Set<string>();
  return ({ rule, consequence, advice }) => {
    const key = `${rule}\n${consequence}\n${advice}`;
    return !given.has(key) && Boolean(given.add(key));
  };
}
