import { writeTo } from "./streams.js";

/** A file's name can hold anything, and must not steer the terminal or pass for a line of our own. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

/** Says something about the run itself on standard error, where it cannot spoil a machine format. */
export function tell(...lines: string[]): Promise<void> {
  return writeTo(
    process.stderr,
    lines.map((line) => `${oneLine(line)}\n`),
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
