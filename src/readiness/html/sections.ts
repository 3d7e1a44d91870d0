// The parts of the page that need no script.
import { counted, grouped } from "../../report/summary.js";
import type { Assessment } from "../assess.js";
import type { Blocker } from "../blockers.js";
import type { Comparison } from "../comparison.js";
import * as wording from "../formats/wording.js";
import { STATUS_LABELS, STATUSES } from "../kinds.js";
import type { Loss } from "../losses.js";
import { percentOf, type Readiness } from "../readiness.js";
import { blockedBar, ring, stackedBar } from "./charts.js";
import { type Markup, markup } from "./markup.js";

const OPEN_BLOCKERS = 3;
/** The findings browser has the rest. */
const MAX_PLACES = 100;

export function headline(assessment: Assessment): Markup {
  const { readiness, gate, target } = assessment;
  const verdict = wording.gateSentence(assessment);
  const tiles = STATUSES.map(
    (status) => markup`
      <li class="tile ${status}"><a href="#objects" data-status="${status}">
        <strong>${grouped(readiness[status])}</strong>
        <span class="quiet">${percentOf(readiness[status], readiness.objects)}%</span>
        <span class="label">${STATUS_LABELS[status]}</span>
      </a></li>`,
  );
  return markup`
    <div class="headline card">
      <div class="figure">${ring(readiness)}<p><strong id="readiness">${readiness.percent}%</strong> readiness</p></div>
      <div>
        <h1>Readiness for ${target.label}</h1>
        <p>${wording.scopeSentence(assessment)}</p>
        ${verdict && markup`<p class="verdict ${gate.passed ? "ready" : "manual"}">${verdict}</p>`}
        <ul class="tiles">${tiles}</ul>
        <p class="quiet small">${readiness.definition} ${wording.countingSentences(assessment)}</p>
      </div>
    </div>`;
}

export function firstSteps(assessment: Assessment): Markup | false {
  const steps = wording.firstSteps(assessment).map((step) => markup`<li>${withNamesAsCode(step)}</li>`);
  return steps.length > 0 && markup`<ol class="steps card">${steps}</ol>`;
}

export function kinds(assessment: Assessment): Markup {
  const bars = [...assessment.kinds, assessment.readiness].map(stackedBar);
  return markup`<div class="card with-total">${table("Readiness by kind", wording.kindsTable(assessment), bars)}</div>`;
}

export function blockers({ blockers: all }: Assessment): Markup {
  const [worst] = all;
  if (!worst) return markup`<p>${wording.NOTHING_BLOCKED}</p>`;
  const rows = all.map((blocker, index) => blockerRow(blocker, worst.objects, index < OPEN_BLOCKERS));
  return markup`<p class="quiet">${wording.BLOCKERS_INTRO}</p><div class="card rows">${rows}</div>`;
}

function blockerRow(blocker: Blocker, most: number, isOpen: boolean): Markup {
  const { rule, title, objects, findings, advice, settings, example } = blocker;
  const effects = settings.map(
    (remedy) => markup`<dd><code>${wording.assignment(remedy)}</code> ${wording.remedyEffect(remedy, blocker)}</dd>`,
  );
  return markup`
    <details ${isOpen && "open"}>
      <summary>
        <span class="subject">${title} <code>${rule}</code>
          ${settings.length > 0 && markup`<span class="badge automatic">a setting helps</span>`}</span>
        ${blockedBar(objects, most)}<span class="count">${counted(objects, "object")}</span>
      </summary>
      <dl>
        <dt>Reach</dt><dd>${wording.holdsUp(blocker)} ${findingsLink(rule, "error", findings)}</dd>
        <dt>Example</dt><dd><code>${wording.locationOf(example)}</code> ${example.problem}</dd>
        <dt>Advice</dt><dd>${advice}</dd>
        <dt>Setting</dt>${effects.length > 0 ? effects : markup`<dd>${wording.NO_SETTING}</dd>`}
      </dl>
    </details>`;
}

export function losses({ losses: all }: Assessment): Markup {
  if (all.length === 0) return markup`<p>${wording.NO_LOSSES}</p>`;
  return markup`
    <p class="quiet">${wording.LOSSES_INTRO}</p>
    <div class="card rows">${all.map(lossRow)}</div>
    <p class="signature"><span>Accepted by</span><span>Date</span></p>`;
}

function lossRow(loss: Loss): Markup {
  const { rule, title, setting, places } = loss;
  const items = places
    .slice(0, MAX_PLACES)
    .map((place) => markup`<li><code>${wording.locationOf(place)}</code> ${wording.lossDetail(place, loss)}</li>`);
  const rest = places.length - items.length;
  return markup`
    <details class="loss">
      <summary>
        <span class="subject">${title} <code>${setting ?? rule}</code>
          <span class="quiet line">${wording.lossEffect(loss)}</span></span>
        <span class="count">${wording.lossReach(loss)}</span>
      </summary>
      <ul class="places">${items}</ul>
      <p>${rest > 0 && `And ${grouped(rest)} more; the Markdown report lists them all.`}
        ${findingsLink(rule, "warning", places.length)}</p>
    </details>`;
}

export function comparison(assessment: Assessment): Markup | false {
  const cards = assessment.comparison.map(targetCard);
  return (
    cards.length > 0 &&
    markup`<p class="quiet">${wording.leastWorkSentence(assessment)}</p><div class="targets">${cards}</div>`
  );
}

function targetCard({ label, isCurrent, readiness, hours }: Comparison): Markup {
  return markup`
    <div class="card target">
      <h3>${label} ${isCurrent && markup`<span class="badge automatic">current</span>`}</h3>
      <p class="large">${readiness.percent}%</p>
      ${stackedBar(readiness)}
      <dl>${statusCounts(readiness)}<dt>Estimated effort</dt><dd>${wording.roughly(hours)} h</dd></dl>
    </div>`;
}

function statusCounts(readiness: Readiness): Markup[] {
  return STATUSES.map(
    (status) => markup`<dt class="key ${status}">${STATUS_LABELS[status]}</dt><dd>${grouped(readiness[status])}</dd>`,
  );
}

export function effort({ effort: estimate }: Assessment): Markup {
  return markup`
    <div class="card effort">
      <div>
        <p class="large">≈ ${wording.roughly(estimate.hours)} h</p>
        <p>${wording.effortSentence(estimate)}</p>
        <p class="quiet small">${wording.effortMethod(estimate)}</p>
      </div>
      ${table("Effort by kind of work", wording.effortTable(estimate))}
    </div>`;
}

function table(label: string, { header, rows }: wording.Table, bars?: readonly Markup[]): Markup {
  const titles = [...header, ...(bars ? ["Share"] : [])].map((title) => markup`<th scope="col">${title}</th>`);
  const body = rows.map(([name, ...cells], index) => {
    const numbers = cells.map((cell) => markup`<td class="${cell === "0" && "quiet"}">${cell}</td>`);
    return markup`<tr><th scope="row">${name}</th>${numbers}${bars && markup`<td class="share">${bars[index]}</td>`}</tr>`;
  });
  return markup`
    <div class="scrolls" role="group" aria-label="${label}" tabindex="0">
      <table class="numbers"><thead><tr>${titles}</tr></thead><tbody>${body}</tbody></table>
    </div>`;
}

function findingsLink(rule: string, level: string, count: number): Markup {
  const text = `Show ${counted(count, "finding")}`;
  return markup`<a class="screen-only" href="#findings" data-rule="${rule}" data-level="${level}">${text}</a>`;
}

function withNamesAsCode(sentence: string): (string | Markup)[] {
  return sentence.split(/(\w+[_=][\w=]+)/).map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part));
}
