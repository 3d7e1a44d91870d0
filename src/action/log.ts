import * as core from "@actions/core";
import { codeSpan, inertText } from "../report/markdown-text.js";
import { printable, withoutRunnerCommands } from "../report/printable.js";
import { MASK, redact } from "../report/redact.js";
import { grouped } from "../report/summary.js";
import { readTokens } from "./inputs.js";

const TITLE = { title: "gaussdb-lint" };
const MAX_LISTED_PATHS = 20;

/** What the Action says about its own work: in the log at once, and again in the job summary. */
export class Log {
  /** A Markdown list item for each thing said. */
  readonly items: string[] = [];

  info(message: string, paths: readonly string[] = []): void {
    core.info(this.record("", message, paths));
  }

  warn(message: string, paths: readonly string[] = []): void {
    core.warning(this.record("**Warning:** ", message, paths), TITLE);
  }

  error(message: string, paths: readonly string[] = []): void {
    core.error(this.record("**Error:** ", message, paths), TITLE);
  }

  /** Returns the line for the log. Any part of it may come from the pull request, or from a server. */
  private record(label: string, message: string, paths: readonly string[]): string {
    const sentence = withoutSecrets(message);
    const shown = paths.slice(0, MAX_LISTED_PATHS).map(withoutSecrets);
    const rest = paths.length > shown.length ? ` and ${grouped(paths.length - shown.length)} more` : "";
    const list = (names: readonly string[]): string => (names.length > 0 ? ` ${names.join(", ")}${rest}` : "");
    this.items.push(`- ${label}${inertText(sentence)}${list(shown.map(codeSpan))}\n`);
    return withoutRunnerCommands(printable(sentence + list(shown)));
  }
}

export function withoutSecrets(text: string): string {
  return redact(readTokens().reduce((rest, token) => rest.replaceAll(token, MASK), text));
}
