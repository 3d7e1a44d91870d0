import type { RunResult } from "../engine/result.js";
import { formatGithub } from "./github.js";
import { formatGitlab } from "./gitlab.js";
import { formatJson } from "./json.js";
import { formatMarkdown } from "./markdown.js";
import type { FormatOptions } from "./options.js";
import { formatSarif } from "./sarif.js";
import { formatText } from "./text.js";

export type { FixOutcome, FormatOptions } from "./options.js";

export const FORMATS = ["text", "json", "sarif", "github", "gitlab", "markdown"] as const;
export type Format = (typeof FORMATS)[number];

const REPORTERS: Readonly<Record<Format, (result: RunResult, options: FormatOptions) => Iterable<string>>> = {
  text: formatText,
  json: formatJson,
  sarif: formatSarif,
  github: formatGithub,
  gitlab: formatGitlab,
  markdown: formatMarkdown,
};

/** The report in chunks, each made when it is asked for, so that a large one is never held whole. */
export function formatResult(result: RunResult, format: Format, options: FormatOptions = {}): Iterable<string> {
  return REPORTERS[format](result, options);
}
