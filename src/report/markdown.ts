import { type RunResult, summarize } from "../engine/result.js";
import type { Level } from "../finding.js";
import { excerpt } from "./excerpt.js";
import { countByRule, type Entry, firstExplanation, worstFirst } from "./findings.js";
import { codeSpan, inertText, tableRow } from "./markdown-text.js";
import type { FormatOptions } from "./options.js";
import { shortened } from "./printable.js";
import { RedactedSource } from "./redact.js";
import { describeCounts, grouped, levelCounts, verdictOf } from "./summary.js";
import { placeOf } from "./text.js";

const HEADINGS: Readonly<Record<Level, string>> = { error: "Errors", warning: "Warnings", note: "Notes" };
const CODE_WIDTH = 100;
const MAX_RELATED = 5;
const MAX_SENTENCE_LENGTH = 2000;

/** The page can end after any block. */
interface Block {
  readonly text: string;
  /** The level of the finding that it lists. */
  readonly level?: Level;
}

export function* formatMarkdown(result: RunResult, options: FormatOptions): Generator<string> {
  const { maxBytes = Infinity } = options;
  const leftOut = levelCounts(summarize(result));
  // The closing notice only gets shorter as findings are listed.
  const reserved = Buffer.byteLength(notice(leftOut));
  const fittingWithoutNotice: string[] = [];
  let bytes = 0;
  for (const { text, level } of blocks(result, options)) {
    bytes += Buffer.byteLength(text);
    if (bytes > maxBytes) {
      if (reserved <= maxBytes) yield notice(leftOut);
      return;
    }
    if (bytes + reserved > maxBytes) {
      fittingWithoutNotice.push(text);
      continue;
    }
    if (level) leftOut[level]--;
    yield text;
  }
  yield* fittingWithoutNotice;
}

function notice(leftOut: Record<Level, number>): string {
  return `\n**Left out for lack of room: ${describeCounts(leftOut)}.** Run \`gaussdb-lint check\` to see everything.\n`;
}

function* blocks(result: RunResult, options: FormatOptions): Generator<Block> {
  const { word, counts, details } = verdictOf(result, options, codeSpan);
  yield { text: `## gaussdb-lint\n\n**${word}:** ${counts}\n` };
  for (const detail of details) yield { text: `\n${detail}\n` };

  let header = `\n${tableRow(["Level", "Rule", "About", "Findings", "Fixable"])}\n| --- | --- | --- | ---: | ---: |\n`;
  for (const { level, rule, title, count, fixable } of countByRule(result)) {
    yield {
      text: `${header}${tableRow([level, codeSpan(rule), inertText(title), grouped(count), grouped(fixable)])}\n`,
    };
    header = "";
  }

  const isFirstExplanation = firstExplanation();
  let section: Level | undefined;
  for (const entry of worstFirst(result)) {
    const { level } = entry.finding;
    const heading = level === section ? "" : `\n### ${HEADINGS[level]}\n\n`;
    section = level;
    yield { text: heading + listItem(entry, isFirstExplanation(entry.finding)), level };
  }
}

function listItem(entry: Entry, explains: boolean): string {
  const { rule, problem, consequence, advice, fixable, related = [] } = entry.finding;
  const code = codeOf(entry);
  const details = [
    code && codeSpan(code),
    explains && consequence && `Effect: ${sentence(consequence)}`,
    explains && advice && `Help: ${sentence(advice)}`,
    ...related.slice(0, MAX_RELATED).map((place) => `See ${codeSpan(placeOf(place))}: ${sentence(place.message)}`),
    related.length > MAX_RELATED && `And ${grouped(related.length - MAX_RELATED)} more.`,
  ];
  const head = `- ${codeSpan(placeOf(entry.finding))} ${sentence(problem)} (${codeSpan(rule)}${fixable ? ", fixable" : ""})`;
  return `${[head, ...details.filter(Boolean)].join("\n  - ")}\n`;
}

function sentence(text: string): string {
  return inertText(shortened(text, MAX_SENTENCE_LENGTH));
}

function codeOf({ file, finding }: Entry): string {
  if (!file.lines) return "";
  const source = RedactedSource.of(file.lines);
  const { before, marked, after } = excerpt(source, finding.line, source.spanOf(finding), CODE_WIDTH);
  return `${before}${marked}${after}`.trim();
}
