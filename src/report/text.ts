import type { RunResult } from "../engine/result.js";
import type { Finding, RelatedLocation } from "../finding.js";
import { codeFrame, gutterWidth } from "./code-frame.js";
import { countByRule, firstExplanation, inSourceOrder } from "./findings.js";
import type { FormatOptions } from "./options.js";
import { printable, printableProse, withoutRunnerCommands } from "./printable.js";
import { RedactedSource } from "./redact.js";
import { counted, grouped, verdictOf } from "./summary.js";
import { type Colors, colorsFor, hanging, levelColor, widest } from "./terminal.js";

const MAX_RELATED = 5;
/** Fewer findings than this are taken in at a glance, and need no table. */
const MIN_FINDINGS_FOR_TABLE = 10;
/** An export repeats one harmless cause on every line, which would bury what needs a person. */
const MAX_FIXABLE_NOTES_OF_A_RULE = 50;

export function* formatText(result: RunResult, options: FormatOptions): Generator<string> {
  const colors = colorsFor(options);
  const isFirstExplanation = firstExplanation();
  const isRepetition = repetitions(options);
  let [shown, unlisted] = [0, 0];
  for (const { file, finding } of inSourceOrder(result)) {
    if (isRepetition(finding)) {
      unlisted++;
      continue;
    }
    const frame = file.lines ? codeFrame(RedactedSource.of(file.lines), finding, colors, options.columns) : "";
    const remarks = remarksOn(finding, isFirstExplanation(finding), colors, options);
    yield withoutRunnerCommands(`${heading(finding, colors, options)}${frame}${remarks}\n`);
    shown++;
  }
  if (unlisted > 0) {
    const notice = `Not listed: ${counted(unlisted, "more note")} like those above, which fix converts. --format json lists all.`;
    yield `${colors.dim(notice)}\n\n`;
  }
  if (shown >= MIN_FINDINGS_FOR_TABLE) yield ruleTable(result, colors);
  yield textSummary(result, options);
}

/** Returns a test that passes for a rule's fixable notes after the first few, unless notes fail the gate. */
function repetitions({ failOn }: FormatOptions): (finding: Finding) => boolean {
  const counts = new Map<string, number>();
  return ({ rule, level, fixable }) => {
    if (level !== "note" || !fixable || failOn === "note") return false;
    const count = (counts.get(rule) ?? 0) + 1;
    counts.set(rule, count);
    return count > MAX_FIXABLE_NOTES_OF_A_RULE;
  };
}

export function textSummary(result: RunResult, options: FormatOptions): string {
  const colors = colorsFor(options);
  const { passed, word, counts, details } = verdictOf(result, options, (text) => `\`${printable(text)}\``);
  const verdict = colors.bold((passed ? colors.green : colors.red)(`${word}:`));
  const lines = details.map((detail) => hanging("", detail, options.columns));
  return withoutRunnerCommands(`${verdict} ${counts}\n${lines.join("")}`);
}

export function placeOf({ path, line, column }: Finding | RelatedLocation): string {
  return `${printable(path)}:${line}:${column}`;
}

function heading(finding: Finding, colors: Colors, { fixed }: FormatOptions): string {
  const label = colors.bold(levelColor(colors, finding.level)(`${finding.level}[${finding.rule}]`));
  const isConverted = fixed !== undefined && fixed.destination !== "preview";
  const tag = finding.fixable ? ` ${colors.green(isConverted ? "[fixed]" : "[fixable]")}` : "";
  return `${colors.bold(placeOf(finding))}: ${label}: ${printableProse(finding.problem)}${tag}\n`;
}

function remarksOn(finding: Finding, explains: boolean, colors: Colors, { columns }: FormatOptions): string {
  const margin = " ".repeat(gutterWidth(finding));
  const remark = (label: string, text: string): string =>
    text && hanging(`${margin} = ${label}: `, printableProse(text), columns, colors.dim);
  const related = finding.related ?? [];
  const unlisted = related.length - MAX_RELATED;
  return [
    explains ? remark("effect", finding.consequence) + remark("help", finding.advice) : "",
    ...related.slice(0, MAX_RELATED).map((place) => remark("see", `${placeOf(place)}: ${place.message}`)),
    unlisted > 0 ? remark("see", `${counted(unlisted, "more place")}, with --format json`) : "",
  ].join("");
}

function ruleTable(result: RunResult, colors: Colors): string {
  const rows = countByRule(result);
  const countWidth = widest(rows.map(({ count }) => grouped(count)));
  const ruleWidth = widest(rows.map(({ rule }) => rule));
  const lines = rows.map(({ count, level, rule, title }) => {
    const paintedLevel = levelColor(colors, level)(level.padEnd("warning".length));
    return `  ${grouped(count).padStart(countWidth)}  ${paintedLevel}  ${rule.padEnd(ruleWidth)}  ${colors.dim(title)}`;
  });
  const hint = "A rule's effect and help are shown once. `gaussdb-lint explain <rule>` says more.";
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n\n${colors.dim(hint)}\n\n`;
}
