import type { Invocation, Run } from "sarif";
import manifest from "../../package.json" with { type: "json" };
import { type RunResult, summarize } from "../engine/result.js";
import type { Finding, Level } from "../finding.js";
import { type Entry, inSourceOrder, worstFirst } from "./findings.js";
import type { FormatOptions } from "./options.js";
import { jsonArray, shortened, toJson } from "./printable.js";
import { sarifResult } from "./sarif-results.js";
import { sarifRules } from "./sarif-rules.js";
import { describeCounts, levelCounts } from "./summary.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** What GitHub code scanning keeps of a run. */
export const CODE_SCANNING_LIMITS = {
  results: 5000,
  /** The limit is 10 MB after gzip; text under this size cannot pass it. */
  bytes: 9_900_000,
  relatedLocations: 99,
  messageLength: 4096,
  /** Code scanning ignores fixes, so a long one must not crowd results out. */
  fixLength: 500,
} as const;

export function* formatSarif(result: RunResult, options: FormatOptions): Generator<string> {
  const rules = sarifRules(result);
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const { deployment, version } = result.settings.target;
  const category = options.category ?? manifest.name;
  const run: Run = {
    tool: { driver: { name: manifest.name, version: manifest.version, semanticVersion: manifest.version, rules } },
    automationDetails: { id: category.endsWith("/") ? category : `${category}/` },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    properties: { target: { deployment, version }, preset: result.settings.preset },
  };
  const head = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[${toJson(run).slice(0, -1)},\n"results":`;
  const leftOut = levelCounts(summarize(result));

  function* results(): Generator<string> {
    const isLimited = options.codeScanningLimits === true;
    let bytes = Buffer.byteLength(head);
    let count = 0;
    for (const entry of isLimited ? worstFirst(result) : inSourceOrder(result)) {
      const json = toJson(sarifResult(isLimited ? trimmed(entry) : entry, ruleIndexes.get(entry.finding.rule)));
      bytes += Buffer.byteLength(json);
      if (isLimited && (++count > CODE_SCANNING_LIMITS.results || bytes > CODE_SCANNING_LIMITS.bytes)) return;
      leftOut[entry.finding.level]--;
      yield json;
    }
  }

  yield head;
  yield* jsonArray(results());
  yield `,\n"invocations":[${toJson(invocation(leftOut))}]}]}\n`;
}

function trimmed({ file, finding }: Entry): Entry {
  const { messageLength, relatedLocations, fixLength } = CODE_SCANNING_LIMITS;
  const { message, related, replacements } = finding;
  const shorter: Finding = {
    ...finding,
    message: shortened(message, messageLength),
    related: related?.slice(0, relatedLocations),
    replacements: JSON.stringify(replacements ?? []).length > fixLength ? undefined : replacements,
  };
  return { file, finding: shorter };
}

function invocation(leftOut: Record<Level, number>): Invocation {
  if (Object.values(leftOut).every((count) => count === 0)) return { executionSuccessful: true };
  const text = `Left out to stay within code scanning's limits: ${describeCounts(leftOut)}.`;
  return {
    executionSuccessful: true,
    toolExecutionNotifications: [{ level: "warning", message: { text }, properties: { leftOut } }],
  };
}
