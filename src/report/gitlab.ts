import { createHash } from "node:crypto";
import type { RunResult } from "../engine/result.js";
import type { Level } from "../finding.js";
import { type Entry, inSourceOrder } from "./findings.js";
import { jsonArray, printableProse, toJson } from "./printable.js";
import { RedactedSource } from "./redact.js";

const SEVERITIES: Readonly<Record<Level, string>> = { error: "critical", warning: "minor", note: "info" };
/** How much of its line, on each side, tells a finding from others. */
const CONTEXT_LENGTH = 200;

/** A GitLab Code Quality report. */
export function* formatGitlab(result: RunResult): Generator<string> {
  yield* jsonArray(issues(result));
  yield "\n";
}

function* issues(result: RunResult): Generator<string> {
  for (const file of result.files) {
    const occurrences = new Map<string, number>();
    for (const entry of inSourceOrder({ ...result, files: [file] })) {
      const { rule, path, level, message, line, endLine } = entry.finding;
      const identity = digest(rule, path, codeAround(entry));
      const occurrence = (occurrences.get(identity) ?? 0) + 1;
      occurrences.set(identity, occurrence);
      yield toJson({
        description: printableProse(message),
        check_name: rule,
        fingerprint: digest(identity, String(occurrence)),
        severity: SEVERITIES[level],
        location: { path, lines: { begin: line, end: endLine } },
      });
    }
  }
}

/** The finding's line without its blanks and secrets, which stays the same when the line moves. */
function codeAround({ file, finding }: Entry): string {
  if (!file.lines) return finding.problem;
  const line = file.lines.lineSpan(finding.line);
  const at = line.start + finding.column - 1;
  const [start, end] = [Math.max(line.start, at - CONTEXT_LENGTH), Math.min(line.end, at + CONTEXT_LENGTH)];
  return RedactedSource.of(file.lines).slice(start, end).replace(/\s+/g, "");
}

function digest(...parts: string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex");
}
