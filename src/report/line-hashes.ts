import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "../syntax/characters.js";

const WINDOW_LENGTH = 100;
const MULTIPLIER = 37;
const END_OF_FILE = 0xffff;
const TWO_TO_THE_32 = 2 ** 32;

/**
 * GitHub code scanning's `primaryLocationLineHash` for the wanted lines: a hash of the 100 characters from the start
 * of the line, blanks and tabs aside, then how many lines so far have had that hash.
 */
export function lineHashes(text: string, wanted: ReadonlySet<number>): Map<number, string> {
  const lineEnd = /\r\n?|\n/g;
  const occurrences = new Map<string, number>();
  const hashes = new Map<number, string>();
  for (let line = 1, start = 0; hashes.size < wanted.size; line++) {
    const hash = windowHash(text, start);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    if (wanted.has(line)) hashes.set(line, `${hash}:${occurrence}`);
    if (!lineEnd.test(text)) break;
    start = lineEnd.lastIndex;
  }
  return hashes;
}

/** A polynomial modulo 2^64, kept in two halves because BigInt is far slower. Zeros follow the end of the text. */
function windowHash(text: string, start: number): string {
  let high = 0;
  let low = 0;
  for (let offset = start, taken = 0; taken < WINDOW_LENGTH; offset++) {
    const code = offset < text.length ? text.charCodeAt(offset) : offset === text.length ? END_OF_FILE : 0;
    const endsCrlf = code === LINE_FEED && text.charCodeAt(offset - 1) === CARRIAGE_RETURN;
    if (code === SPACE || code === TAB || endsCrlf) continue;
    taken++;
    const sum = low * MULTIPLIER + (code === CARRIAGE_RETURN ? LINE_FEED : code);
    low = sum >>> 0;
    high = (Math.imul(high, MULTIPLIER) + Math.floor(sum / TWO_TO_THE_32)) >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
