import { printable, withoutRunnerCommands } from "../report/printable.js";
import { writeTo } from "./streams.js";

export const NO_FILES = "No SQL files were found, or the config leaves them all out.";

/** Says something about the run itself on standard error, where it cannot spoil a machine format. */
export function tell(...lines: string[]): Promise<void> {
  return writeTo(process.stderr, lines.map(safeLine));
}

/** A file's name can hold anything, and must not steer the terminal or a CI runner. */
export function safeLine(text: string): string {
  return `${withoutRunnerCommands(printable(text))}\n`;
}
