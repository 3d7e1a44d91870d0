const SLOTS = 4096;
const spellings = new Array<string>(SLOTS).fill("");
const upperCased = new Array<string>(SLOTS).fill("");

/**
 * The upper-case form of `text[start, end)`, given a hash of it. A script repeats few words many times, so
 * remembering them spares two strings a token.
 */
export function upperCaseWord(text: string, start: number, end: number, hash: number): string {
  const slot = hash & (SLOTS - 1);
  const known = spellings[slot] ?? "";
  if (known.length === end - start) {
    let same = 0;
    while (same < known.length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same === known.length) return upperCased[slot] ?? "";
  }
  const spelling = internalized(text.slice(start, end));
  spellings[slot] = spelling;
  return (upperCased[slot] = internalized(spelling.toUpperCase()));
}

/** A property key compares with the grammar's literals by identity, and does not keep the whole file alive. */
export function internalized(word: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[word] = true;
  return Object.keys(holder)[0] ?? word;
}
