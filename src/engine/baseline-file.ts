import { readText } from "../config/load.js";
import { UsageError } from "../files/index.js";

const FORMAT_VERSION = 1;

/** For each file, how often each `rule fingerprint` occurs in it. Paths are relative to the project's root. */
export type BaselineEntries = Map<string, ReadonlyMap<string, number>>;

export function readBaselineFile(file: string, shown: string): BaselineEntries {
  const refuse = (cause: string): never => {
    throw new UsageError(`${shown} is not a baseline: ${cause}. Restore it, or delete it and record a new one.`);
  };
  const entriesOf = (value: unknown, what: string): [string, unknown][] =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.entries(value)
      : refuse(`${what} is not a JSON object`);
  const countOf = (value: unknown): number =>
    typeof value === "number" && Number.isInteger(value) && value > 0 ? value : refuse("a count is not a whole number");

  const { version, files } = Object.fromEntries(entriesOf(parseJson(readText(file, shown)), "its content"));
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new UsageError(
      `${shown} has format version ${version}, and this gaussdb-lint reads version ${FORMAT_VERSION}. Upgrade gaussdb-lint.`,
    );
  }
  if (version !== FORMAT_VERSION) refuse("it has no format version");
  return new Map(
    entriesOf(files, '"files"').map(([path, counts]) => [
      path,
      new Map(entriesOf(counts, `the entry of ${path}`).map(([key, count]) => [key, countOf(count)])),
    ]),
  );
}

/** One finding a line, in an order that depends on neither their positions nor the machine. */
export function formatBaselineFile(entries: BaselineEntries): string {
  const files = sortedEntries(entries)
    .filter(([, counts]) => counts.size > 0)
    .map(([path, counts]) => [path, Object.fromEntries(sortedEntries(counts))] as const);
  return `${JSON.stringify({ version: FORMAT_VERSION, files: Object.fromEntries(files) }, undefined, 2)}\n`;
}

function sortedEntries<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([left], [right]) => (left < right ? -1 : 1));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
