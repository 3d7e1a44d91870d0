import internalError from "../../rules/tool/internal_error.js";
import parseError from "../../rules/tool/parse_error.js";
import type { Edit } from "../rule/edits.js";
import { EditMap } from "../source/edit-map.js";
import { applyEdits, type Span, type TextEdit } from "../source/span.js";
import { parseScript } from "../syntax/script.js";
import type { Tree } from "../syntax/tree.js";
import { AddedStatements } from "./added-statements.js";
import { chooseEdits } from "./choose-edits.js";
import { allowingForDeadCode } from "./dead-code.js";
import { observeStatement } from "./dynamic-sql.js";
import { endingSlashLine, lineEndWriter } from "./line-ends.js";
import type { Observation } from "./observation.js";
import { ObservationLog } from "./observation-log.js";
import { overlap } from "./overlaps.js";
import type { RuleSet } from "./rule-set.js";
import { Suppressions } from "./suppressions.js";
import { withWordGaps } from "./word-gaps.js";

const MAX_PASSES = 100;

export interface StatementOutcome {
  readonly observations: readonly Observation[];
  /** Every pass together, as edits on the file. */
  readonly edits: readonly TextEdit[];
}

/** Checks one statement, and converts it again and again until nothing is left to convert. */
export function convertStatement(
  rules: RuleSet,
  tree: Tree,
  suppressions: Suppressions,
  added = new AddedStatements(),
): StatementOutcome {
  added.enterStatement(tree);
  rules.catalog.enterStatement(tree.body?.start ?? tree.start);
  const found = observeStatement(rules, tree);
  for (const error of tree.errors) found.push(...rules.observe(parseError, { at: error, problem: error.message }));
  if (found.length === 0) return { observations: found, edits: [] };

  const observations = allowingForDeadCode(found.filter(({ rule, at }) => !suppressions.covers(rule, at)));
  if (observations.some(({ rule }) => rule === parseError || rule === internalError)) return unconverted(observations);
  const outcome = toFixedPoint(rules, tree, suppressions, observations, added);
  if (outcome.edits.length > 0) added.keep();
  return { ...outcome, edits: endingSlashLine(tree, outcome.edits) };
}

function toFixedPoint(
  rules: RuleSet,
  tree: Tree,
  suppressions: Suppressions,
  first: Observation[],
  added: AddedStatements,
): StatementOutcome {
  let edits = added.withoutRepeats(chooseEdits(first));
  if (edits.length === 0) return { observations: first, edits };

  const withLineEnds = lineEndWriter(tree);
  const observations = new ObservationLog(first);
  edits = withWordGaps(edits, [tree]).map(withLineEnds);
  let text = applyEdits(tree.source, edits, tree);
  let map = new EditMap(edits, tree.start);
  let converting = first;
  for (let pass = 1; pass <= MAX_PASSES; pass++) {
    if (overlap(edits)) return failed(rules, tree, first, converting, "changes the same text twice.");
    const trees = [...parseScript(text, tree.settings)];
    const errors = trees.flatMap((converted) => converted.errors);
    if (errors.length > tree.errors.length) {
      return failed(rules, tree, first, converting, `gives text that cannot be read. ${errors[0]?.message}`);
    }
    if (isLastPass(edits, converting)) return { observations: observations.all, edits: map.edits };
    // A conversion may move code away from its place in the file, but a suppression moves along with it.
    const moved = new Suppressions(text, tree.settings);
    const current = map;
    const found = trees.flatMap((converted) => observeStatement(rules, converted));
    converting = allowingForDeadCode(
      found.filter(({ rule, at }) => !moved.covers(rule, at) && !suppressions.covers(rule, current.original(at))),
    );
    for (const observation of converting) {
      observations.addIfNew(observation, placeIn(tree, map, observation.at), map.isNew(observation.at.start));
    }
    if (converting.some(({ rule }) => rule === internalError)) return unconverted(observations.all);

    edits = withWordGaps(added.withoutRepeats(chooseEdits(converting)), trees).map(withLineEnds);
    if (edits.length === 0) return { observations: observations.all, edits: map.edits };
    map = map.followedBy(edits, text);
    text = applyEdits(text, edits);
  }
  return failed(rules, tree, first, converting, "never comes to an end.");
}

function isLastPass(made: readonly Edit[], observations: readonly Observation[]): boolean {
  const wanted = observations.reduce((count, { edits }) => count + edits.length, 0);
  return made.length === wanted && made.every((edit) => edit.comesLast);
}

/** What is found in added text is shown at the start of the statement that it was added for. */
function placeIn(tree: Tree, map: EditMap, at: Span): Span {
  const original = map.original(at);
  const { body } = tree;
  const isAddedBeside = body && (original.end <= body.start || original.start >= body.end);
  return isAddedBeside ? { start: body.start, end: body.firstToken.end } : original;
}

function failed(rules: RuleSet, tree: Tree, first: Observation[], last: Observation[], how: string): StatementOutcome {
  const ids = new Set(last.filter(({ edits }) => edits.length > 0).map(({ rule }) => rule.id));
  const problem = `Converting this statement with ${[...ids].join(", ")} ${how}`;
  return unconverted([...first, ...rules.observe(internalError, { at: tree.tokens[0] ?? tree, problem })]);
}

export function unconverted(observations: readonly Observation[]): StatementOutcome {
  return { observations: observations.map((observation) => ({ ...observation, edits: [] })), edits: [] };
}
