import type { LineIndex } from "../../src/source/line-index.js";
import { print } from "../../src/syntax/print.js";
import { parseScript } from "../../src/syntax/script.js";

export interface Parsing {
  /** One line for each parse error. */
  readonly errors: string[];
  readonly roundTrips: boolean;
}

export function measureParsing(path: string, lines: LineIndex): Parsing {
  const errors: string[] = [];
  let printed = "";
  for (const tree of parseScript(lines.text)) {
    printed += print(tree);
    for (const error of tree.errors) {
      const { line, column } = lines.region(error);
      errors.push(`${path}:${line}:${column} ${error.message} | ${lines.lineText(line).trim().slice(0, 160)}`);
    }
  }
  return { errors, roundTrips: printed === lines.text };
}
