import type { FormatOptions } from "../../report/options.js";
import { printableProse, withoutRunnerCommands } from "../../report/printable.js";
import { counted, grouped } from "../../report/summary.js";
import { type Colors, colorsFor, hanging, widest } from "../../report/terminal.js";
import type { Assessment } from "../assess.js";
import type { Blocker } from "../blockers.js";
import type { Loss } from "../losses.js";
import * as wording from "./wording.js";

const MAX_BLOCKERS = 10;
const MAX_PLACES = 3;
const WHERE_ALL_ARE = "--format markdown lists them all.";

export function formatText(assessment: Assessment, options: FormatOptions): string {
  const page = new Page(colorsFor(options), options.columns);
  const { readiness, blockers, losses, comparison, effort } = assessment;
  page.heading(`Readiness: ${readiness.percent}%`);
  page.prose(wording.scopeSentence(assessment));
  page.prose(`${readiness.definition} ${wording.countingSentences(assessment)}`);
  page.table(wording.kindsTable(assessment));

  const steps = wording.firstSteps(assessment);
  if (steps.length > 0) page.heading("Where to start");
  steps.forEach((step, index) => page.prose(step, `${index + 1}. `));

  page.heading("Blockers");
  page.prose(blockers.length > 0 ? wording.BLOCKERS_INTRO : wording.NOTHING_BLOCKED);
  for (const blocker of blockers.slice(0, MAX_BLOCKERS)) addBlocker(page, blocker);
  if (blockers.length > MAX_BLOCKERS) {
    page.blank();
    page.prose(`And ${counted(blockers.length - MAX_BLOCKERS, "more blocker")}; ${WHERE_ALL_ARE}`);
  }

  page.heading("Losses to sign off");
  page.prose(losses.length > 0 ? wording.LOSSES_INTRO : wording.NO_LOSSES);
  for (const loss of losses) addLoss(page, loss);

  if (comparison.length > 0) {
    page.heading("Targets compared");
    page.prose(wording.leastWorkSentence(assessment));
    page.table(wording.comparisonTable(assessment));
  }

  page.heading("Effort estimate");
  page.prose(`${wording.effortSentence(effort)} ${wording.effortMethod(effort)}`);
  page.table(wording.effortTable(effort));
  page.heading(wording.gateSentence(assessment) ?? `Readiness: ${readiness.percent}% on ${assessment.target.label}`);
  return page.text();
}

function addBlocker(page: Page, blocker: Blocker): void {
  const { rule, title, advice, settings, example } = blocker;
  page.entry(rule, title, "red");
  page.prose(wording.holdsUp(blocker), "  ");
  page.prose(`${wording.locationOf(example)}: ${example.problem}`, "  Example: ");
  page.prose(advice, "  Advice:  ");
  const effects = settings.map((remedy) => `${wording.assignment(remedy)} ${wording.remedyEffect(remedy, blocker)}`);
  for (const effect of effects.length > 0 ? effects : [wording.NO_SETTING]) page.prose(effect, "  Setting: ");
}

function addLoss(page: Page, loss: Loss): void {
  const { rule, title, setting, places } = loss;
  page.entry(setting ?? rule, title, "yellow");
  page.prose(`${wording.lossReach(loss)}. ${wording.lossEffect(loss)}`, "  ");
  for (const place of places.slice(0, MAX_PLACES)) {
    page.prose(`${wording.locationOf(place)}: ${wording.lossDetail(place, loss)}`, "  - ");
  }
  if (places.length > MAX_PLACES)
    page.prose(`and ${grouped(places.length - MAX_PLACES)} more; ${WHERE_ALL_ARE}`, "  - ");
}

class Page {
  private readonly parts: string[] = [];

  constructor(
    private readonly colors: Colors,
    private readonly columns: number | undefined,
  ) {}

  blank(): void {
    if (this.parts.length > 0) this.parts.push("\n");
  }

  heading(text: string): void {
    this.blank();
    this.parts.push(`${this.colors.bold(text)}\n`);
  }

  entry(name: string, title: string, color: "red" | "yellow"): void {
    this.blank();
    this.parts.push(hanging(`${printableProse(name)}  `, title, this.columns, this.colors[color]));
  }

  prose(text: string, lead = ""): void {
    this.parts.push(hanging(lead, printableProse(text), this.columns, this.colors.dim));
  }

  /** The first column is text, and the others are numbers. */
  table({ header, rows }: wording.Table): void {
    const widths = header.map((title, column) => widest([title, ...rows.map((row) => row[column] ?? "")]));
    const line = (row: readonly string[]): string =>
      widths.map((width, column) => row[column]?.[column === 0 ? "padEnd" : "padStart"](width)).join("  ");
    this.blank();
    this.parts.push(`  ${this.colors.dim(line(header))}\n`, ...rows.map((row) => `  ${line(row)}\n`));
  }

  text(): string {
    return withoutRunnerCommands(this.parts.join(""));
  }
}
