const SLOTS = 8192;
const LOWER_CASE_A = 97;
const LOWER_CASE_Z = 122;
const CASE_DISTANCE = 32;

const upperCased = new Array<string>(SLOTS).fill("");

/** Adds a character to the hash of a word. An ASCII letter counts the same in either case. */
export function hashWith(hash: number, code: number): number {
  return (Math.imul(hash, 31) + (code | CASE_DISTANCE)) | 0;
}

/**
 * The upper-case form of `text[start, end)`, given its hash. A script repeats few words many times, so remembering
 * them spares two strings a token.
 */
export function upperCaseWord(text: string, start: number, end: number, hash: number): string {
  const slot = hash & (SLOTS - 1);
  const known = upperCased[slot] ?? "";
  if (known.length === end - start && standsAt(known, text, start)) return known;
  return (upperCased[slot] = internalized(text.slice(start, end).toUpperCase()));
}

function standsAt(upperCase: string, text: string, start: number): boolean {
  for (let index = 0; index < upperCase.length; index++) {
    const code = text.charCodeAt(start + index);
    const folded = code >= LOWER_CASE_A && code <= LOWER_CASE_Z ? code - CASE_DISTANCE : code;
    if (folded !== upperCase.charCodeAt(index)) return false;
  }
  return true;
}

/** A property key compares with the grammar's literals by identity, and does not keep the whole file alive. */
export function internalized(word: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[word] = true;
  return Object.keys(holder)[0] ?? word;
}
