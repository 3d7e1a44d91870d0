import type { FormatOptions } from "../../report/options.js";
import type { Assessment } from "../assess.js";
import { formatHtml } from "../html/page.js";
import type { Survey } from "../survey.js";
import { formatJson } from "./json.js";
import { formatMarkdown } from "./markdown.js";
import { formatText } from "./text.js";

export const REPORT_FORMATS = ["text", "markdown", "json", "html"] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export function formatAssessment(
  assessment: Assessment,
  survey: Survey,
  format: ReportFormat,
  options: FormatOptions,
): Iterable<string> {
  switch (format) {
    case "text":
      return [formatText(assessment, options)];
    case "markdown":
      return formatMarkdown(assessment);
    case "json":
      return formatJson(assessment);
    case "html":
      return formatHtml(assessment, survey);
  }
}
