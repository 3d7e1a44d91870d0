import { type RunResult, summarize } from "../engine/result.js";
import type { Finding, Level } from "../finding.js";
import { inSourceOrder, WORST_FIRST } from "./findings.js";
import type { FormatOptions } from "./options.js";
import { printable, printableProse, shortened } from "./printable.js";
import { describeCounts, levelCounts } from "./summary.js";
import { placeOf, textSummary } from "./text.js";

const COMMANDS: Readonly<Record<Level, string>> = { error: "error", warning: "warning", note: "notice" };
const MAX_MESSAGE_LENGTH = 4096;

/** Workflow commands, the worst first: GitHub shows only the first ten of each level. */
export function* formatGithub(result: RunResult, options: FormatOptions): Generator<string> {
  const { maxAnnotations = Infinity } = options;
  const leftOut = levelCounts(summarize(result));
  for (const level of WORST_FIRST) {
    let written = 0;
    for (const { finding } of inSourceOrder(result, level)) {
      if (written++ >= maxAnnotations) break;
      leftOut[level]--;
      yield annotation(finding);
    }
  }
  if (WORST_FIRST.some((level) => leftOut[level] > 0)) yield `Not annotated: ${describeCounts(leftOut)}.\n`;
  yield textSummary(result, options);
}

function annotation(finding: Finding): string {
  const { path, line, endLine, column, endColumn, rule, level } = finding;
  const properties = {
    file: path,
    line,
    endLine,
    // The runner drops the columns of a range that spans lines.
    ...(line === endLine && { col: column, endColumn }),
    title: `gaussdb-lint ${rule}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  const related = (finding.related ?? []).map((place) => `See ${placeOf(place)}: ${place.message}`);
  const message = shortened([finding.message, ...related].map(printableProse).join("\n"), MAX_MESSAGE_LENGTH);
  return `::${COMMANDS[level]} ${list.join(",")}::${escapeData(message)}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
