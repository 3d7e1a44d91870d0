import { UsageError } from "../files/errors.js";
import { normalizeEncoding } from "../source/decode.js";
import { didYouMean } from "./nearest.js";
import { normalized } from "./parameters.js";

/** The most threads that a user may ask for. */
export const MOST_THREADS = 64;

/** The allowed value that `text` spells. Throws a UsageError about `name` when there is none. */
export function requireOneOf<Value extends string>(name: string, text: string, allowed: readonly Value[]): Value {
  const value = allowed.find((candidate) => normalized(candidate) === normalized(text));
  if (value !== undefined) return value;
  const choices = allowed.join(", ");
  throw new UsageError(`${name} cannot be ${JSON.stringify(text)}. It takes ${choices}.${didYouMean(text, allowed)}`);
}

export function requireNumber(name: string, text: string, maximum = Infinity): number {
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= maximum) return Number(text);
  const range = maximum === Infinity ? "of 0 or more" : `from 0 to ${maximum}`;
  throw new UsageError(`${name} cannot be ${JSON.stringify(text)}. It takes a number ${range}.`);
}

export function requireEncoding(text: string): string {
  const encoding = normalizeEncoding(text);
  if (encoding !== undefined) return encoding;
  const usual = ["utf-8", "utf-16", "gbk", "gb18030", "big5", "shift_jis", "windows-1252"];
  throw new UsageError(
    `encoding cannot be ${JSON.stringify(text)}. It takes ${usual.join(", ")} and other standard or Oracle names.` +
      didYouMean(text, usual),
  );
}
