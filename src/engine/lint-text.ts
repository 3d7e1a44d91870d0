import parseError from "../../rules/tool/parse_error.js";
import unusedSuppression from "../../rules/tool/unused_suppression.js";
import type { Settings } from "../config/settings.js";
import type { Finding } from "../finding.js";
import { parameterName } from "../rule/rule.js";
import { LineIndex } from "../source/line-index.js";
import type { TextEdit } from "../source/span.js";
import type { Tree } from "../syntax/tree.js";
import { AddedStatements } from "./added-statements.js";
import { convertStatement, type StatementOutcome, unconverted } from "./convert-statement.js";
import { UNPLACED } from "./observation-log.js";
import type { Observation } from "./observation.js";
import type { RuleSet } from "./rule-set.js";
import { Suppressions } from "./suppressions.js";

export interface TextResult {
  readonly findings: Finding[];
  /** What turns the text into its GaussDB version: sorted, and never overlapping. */
  readonly edits: TextEdit[];
  readonly statements: number;
  readonly lines: LineIndex;
}

/** Sees each statement once it is checked, with its findings and its share of the file's edits. */
export type StatementListener = (tree: Tree, findings: readonly Finding[], edits: readonly TextEdit[]) => void;

export function lintText(rules: RuleSet, path: string, text: string, listener?: StatementListener): TextResult {
  const lines = new LineIndex(text);
  const suppressions = new Suppressions(text);

  const findings: Finding[] = [];
  const edits: TextEdit[] = [];
  const added = new AddedStatements();
  let statements = 0;
  let followsOpenStatement = false;
  for (const tree of rules.catalog.enterFile(path, text)) {
    if (tree.root) statements++;
    const converted = convertStatement(rules, tree, suppressions, added);
    // After a statement that lacks its end, what looks like the next may be more of it.
    const outcome: StatementOutcome = followsOpenStatement ? unconverted(converted.observations) : converted;
    followsOpenStatement = isLeftOpen(tree) && outcome.observations.some(({ rule }) => rule === parseError);
    const own = outcome.observations.map((observation) => toFinding(observation, rules.settings, path, lines));
    listener?.(tree, own, outcome.edits);
    for (const finding of own) findings.push(finding);
    for (const edit of outcome.edits) edits.push(edit);
  }
  for (const report of suppressions.unused()) {
    const observations = rules.observe(unusedSuppression, report);
    findings.push(...observations.map((observation) => toFinding(observation, rules.settings, path, lines)));
  }
  return { findings: findings.sort(byPosition), edits, statements, lines };
}

function isLeftOpen({ root, errors }: Tree): boolean {
  return errors.length > 0 && !root?.parts.terminator && root?.lastToken.value !== ";";
}

export function toFinding(observation: Observation, settings: Settings, path: string, lines: LineIndex): Finding {
  const { rule, problem, consequence, advice, edits, related } = observation;
  const { override, value } = settings.of(rule);
  const { line, column, endLine, endColumn } = lines.region(observation.at);
  const isPlaced = edits.length > 0 && edits[0] !== UNPLACED;
  return {
    rule: rule.id,
    level: override === undefined || override === "off" ? observation.level : override,
    message: `${problem} ${consequence} ${advice}`,
    path,
    line,
    column,
    endLine,
    endColumn,
    fixable: edits.length > 0,
    problem,
    consequence,
    advice,
    parameter: rule.origin === "tool" ? undefined : { name: parameterName(rule), value },
    replacements: isPlaced ? edits.map((edit) => ({ ...lines.region(edit), text: edit.text })) : undefined,
    related,
  };
}

function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column || Number(a.rule > b.rule) - Number(a.rule < b.rule);
}
