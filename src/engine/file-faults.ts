import ambiguousEncoding from "../../rules/tool/ambiguous_encoding.js";
import unreadableFile from "../../rules/tool/unreadable_file.js";
import type { Finding } from "../finding.js";
import type { Rule } from "../rule/rule.js";

/** A finding about a file as a whole. It bypasses the settings, because nothing may vouch for what was not read. */
export function fileFault(rule: Rule, path: string, problem: string): Finding {
  const { id, advice } = rule;
  const consequence = rule.values[rule.default]?.consequence ?? "";
  const message = `${problem} ${consequence} ${advice}`;
  const region = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { rule: id, level: "error", message, path, ...region, fixable: false, problem, consequence, advice };
}

export function isFileFault({ rule }: Finding): boolean {
  return rule === unreadableFile.id || rule === ambiguousEncoding.id;
}

export function asSentence(cause: string): string {
  return `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}
