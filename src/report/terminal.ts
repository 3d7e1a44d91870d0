import type { Level } from "../finding.js";
import { loadPicocolors, loadStringWidth } from "./lazy-libraries.cjs";

export type Colors = Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", (text: string) => string>;

const plain = (text: string): string => text;
const NO_COLORS: Colors = { bold: plain, dim: plain, red: plain, green: plain, yellow: plain, cyan: plain };

const ASCII = /^[ -~]*$/;
const MIN_WRAP_WIDTH = 30;
const characterWidths = new Map<string, number>();

export function colorsFor({ color = false }: { readonly color?: boolean }): Colors {
  return color ? loadPicocolors().createColors(true) : NO_COLORS;
}

export function levelColor(colors: Colors, level: Level | "silent" | "off"): (text: string) => string {
  return { error: colors.red, warning: colors.yellow, note: colors.cyan, silent: colors.dim, off: colors.dim }[level];
}

/** The columns that printable text takes. A Chinese character takes two. */
export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  let total = 0;
  for (const character of text) {
    let width = characterWidths.get(character);
    if (width === undefined) characterWidths.set(character, (width = loadStringWidth()(character)));
    total += width;
  }
  return total;
}

/** `lead` and then `text`, wrapped with a hanging indent. `paint` colours the lead. */
export function hanging(lead: string, text: string, columns = Infinity, paint = plain): string {
  const indent = widthOf(lead);
  const lines = wrap(text, Math.max(MIN_WRAP_WIDTH, columns - indent));
  return `${paint(lead)}${lines.join(`\n${" ".repeat(indent)}`)}\n`;
}

function wrap(text: string, width: number): string[] {
  if (width === Infinity) return [text];
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(" ")) {
    const fits = line === "" || widthOf(line) + 1 + widthOf(word) <= width;
    if (!fits) lines.push(line);
    line = fits && line !== "" ? `${line} ${word}` : word;
  }
  return [...lines, line];
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}
