import { codeSpan, inertText, table } from "../../report/markdown-text.js";
import type { Assessment } from "../assess.js";
import type { Blocker } from "../blockers.js";
import type { Loss } from "../losses.js";
import * as wording from "./wording.js";

export function* formatMarkdown(assessment: Assessment): Generator<string> {
  let separator = "";
  for (const block of blocks(assessment)) {
    yield `${separator}${block}\n`;
    separator = "\n";
  }
}

function* blocks(assessment: Assessment): Generator<string> {
  const { readiness, blockers, losses, comparison, effort } = assessment;
  const gate = wording.gateSentence(assessment);
  yield `# GaussDB readiness: ${readiness.percent}%`;
  if (gate) yield `**${gate}**`;
  yield wording.scopeSentence(assessment);
  yield `${readiness.definition} ${wording.countingSentences(assessment)}`;
  yield tableOf(wording.kindsTable(assessment));

  const steps = wording.firstSteps(assessment);
  if (steps.length > 0) {
    yield "## Where to start";
    yield steps.map((step, index) => `${index + 1}. ${inertText(step)}`).join("\n");
  }

  yield "## Blockers";
  yield blockers.length > 0 ? wording.BLOCKERS_INTRO : wording.NOTHING_BLOCKED;
  for (const [index, blocker] of blockers.entries()) yield* blockerBlocks(blocker, index + 1);

  yield "## Losses to sign off";
  yield losses.length > 0 ? wording.LOSSES_INTRO : wording.NO_LOSSES;
  for (const loss of losses) yield* lossBlocks(loss);

  if (comparison.length > 0) {
    yield "## Targets compared";
    yield wording.leastWorkSentence(assessment);
    yield tableOf(wording.comparisonTable(assessment));
  }

  yield "## Effort estimate";
  yield wording.effortSentence(effort);
  yield tableOf(wording.effortTable(effort));
  yield wording.effortMethod(effort);
}

function* blockerBlocks(blocker: Blocker, rank: number): Generator<string> {
  const { rule, title, advice, settings, example } = blocker;
  const effects = settings.map(
    (remedy) => `${codeSpan(wording.assignment(remedy))} ${inertText(wording.remedyEffect(remedy, blocker))}`,
  );
  yield `### ${rank}. ${inertText(title)} (${codeSpan(rule)})`;
  yield wording.holdsUp(blocker);
  yield [
    `- Example: ${codeSpan(wording.locationOf(example))}: ${inertText(example.problem)}`,
    `- Advice: ${inertText(advice)}`,
    ...(effects.length > 0 ? effects : [wording.NO_SETTING]).map((effect) => `- Setting: ${effect}`),
  ].join("\n");
}

function* lossBlocks(loss: Loss): Generator<string> {
  yield `### ${inertText(loss.title)} (${codeSpan(loss.setting ?? loss.rule)})`;
  yield `${wording.lossReach(loss)}. ${inertText(wording.lossEffect(loss))}`;
  const items = loss.places.map(
    (place) => `- [ ] ${codeSpan(wording.locationOf(place))}: ${inertText(wording.lossDetail(place, loss))}`,
  );
  yield items.join("\n");
}

function tableOf({ header, rows }: wording.Table): string {
  return table(header, rows);
}
