import { parseArgs } from "node:util";
import { findSqlFiles, readBytes } from "../src/files/index.js";
import { decode } from "../src/source/decode.js";
import { LineIndex } from "../src/source/line-index.js";
import { print } from "../src/syntax/print.js";
import { parseScript } from "../src/syntax/script.js";
import type { ParseError, Tree } from "../src/syntax/tree.js";

interface Tally {
  files: number;
  clean: number;
  roundTrips: number;
  crashes: number;
}

function describeError(path: string, lines: LineIndex, tree: Tree, error: ParseError): string {
  const { line, column } = lines.region(error);
  const firstWords = tree.tokens
    .slice(0, 4)
    .map((token) => token.value)
    .join(" ")
    .trim();
  return `${path}:${line}:${column} [${firstWords}] ${error.message} | ${lines.lineText(line).trim().slice(0, 160)}`;
}

function measureFile(path: string, tally: Tally, listErrors: boolean): void {
  const { text } = decode(readBytes(path));
  const lines = new LineIndex(text);
  let isClean = true;
  let printed = "";
  for (const tree of parseScript(text)) {
    printed += print(tree);
    if (tree.errors.length > 0) isClean = false;
    if (listErrors) for (const error of tree.errors) console.log(describeError(path, lines, tree, error));
  }
  if (isClean) tally.clean++;
  if (printed === text) tally.roundTrips++;
  else console.log(`${path}: does not round-trip`);
}

function measureFolder(folder: string, listErrors: boolean): Tally {
  const tally: Tally = { files: 0, clean: 0, roundTrips: 0, crashes: 0 };
  for (const path of findSqlFiles({ cwd: process.cwd(), paths: [folder] }).files) {
    tally.files++;
    try {
      measureFile(path, tally, listErrors);
    } catch (error) {
      tally.crashes++;
      console.log(`${path}: crashed: ${error instanceof Error ? error.stack : String(error)}`);
    }
  }
  return tally;
}

function summary(folder: string, { files, clean, roundTrips, crashes }: Tally): string {
  const rate = files === 0 ? "-" : ((100 * clean) / files).toFixed(2);
  return `${folder}: ${files} files, ${clean} without parse errors (${rate}%), ${roundTrips} round trips, ${crashes} crashes`;
}

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { errors: { type: "boolean", default: false } },
});
if (folders.length === 0) {
  console.error("Usage: npm run corpus -- [--errors] DIR...");
  process.exitCode = 2;
}
for (const folder of folders) {
  const tally = measureFolder(folder, values.errors);
  console.log(summary(folder, tally));
  if (tally.roundTrips < tally.files) process.exitCode = 1;
}
