import type { Finding } from "../finding.js";
import { excerpt } from "./excerpt.js";
import type { RedactedSource } from "./redact.js";
import { type Colors, levelColor, widthOf } from "./terminal.js";

const MIN_GUTTER = 4;
const MIN_CODE_WIDTH = 40;
const DEFAULT_COLUMNS = 120;

/** The columns for a finding's line numbers. */
export function gutterWidth({ endLine }: Finding): number {
  return Math.max(MIN_GUTTER, String(endLine).length + 1);
}

/** The finding's first and last line, with carets under the offending text. */
export function codeFrame(source: RedactedSource, finding: Finding, colors: Colors, columns = DEFAULT_COLUMNS): string {
  const gutter = (label: string | number): string => colors.dim(`${String(label).padStart(gutterWidth(finding))} |`);
  const width = Math.max(MIN_CODE_WIDTH, columns - gutterWidth(finding) - " | ".length);
  const span = source.spanOf(finding);

  const underlined = (line: number): string => {
    const { before, marked, after } = excerpt(source, line, span, width);
    const code = `${before}${marked}${after}`.trimEnd();
    const caretCount = widthOf(marked.trim());
    const indent = widthOf(before) + (caretCount > 0 ? widthOf(marked) - widthOf(marked.trimStart()) : 0);
    const carets = levelColor(colors, finding.level)("^".repeat(Math.max(1, caretCount)));
    return `${gutter(line)}${code && " "}${code}\n${gutter("")} ${" ".repeat(indent)}${carets}\n`;
  };

  const { line, endLine, endColumn } = finding;
  const lastLine = endColumn === 1 ? endLine - 1 : endLine;
  if (lastLine <= line) return underlined(line);
  return underlined(line) + (lastLine > line + 1 ? `${gutter("...")}\n` : "") + underlined(lastLine);
}
