import { passesGate, type RunResult, summarize } from "../engine/result.js";
import { inSourceOrder } from "./findings.js";
import type { FormatOptions } from "./options.js";
import { jsonArray, toJson } from "./printable.js";

export function* formatJson(result: RunResult, { failOn = "error", fixed }: FormatOptions): Generator<string> {
  const { target, assumed, preset } = result.settings;
  const summary = { ...summarize(result), baselined: result.baselined ?? 0 };
  yield `{\n  "version": 1,\n  "target": ${toJson({ deployment: target.deployment, version: target.version })},\n`;
  yield `  "assumed": ${toJson(assumed)},\n  "preset": ${toJson(preset)},\n  "findings": `;
  yield* jsonArray(items(result), "  ");
  yield `,\n  "summary": ${toJson(summary)},\n`;
  if (fixed) yield `  "fixed": ${toJson(fixed)},\n`;
  yield `  "gate": ${toJson({ failOn, passed: passesGate(result, failOn) })}\n}\n`;
}

function* items(result: RunResult): Generator<string> {
  for (const { finding } of inSourceOrder(result)) {
    const { rule, level, message, path, line, column, endLine, endColumn, fixable, ...further } = finding;
    yield toJson({ rule, level, message, path, line, column, endLine, endColumn, fixable, ...further });
  }
}
