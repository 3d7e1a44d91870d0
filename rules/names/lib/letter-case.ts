/** Whether a stored name has no lower-case letter, as is true of every name written without quotes on Oracle. */
export function isUpperCase(stored: string): boolean {
  // Compiling the second expression is a noticeable part of a short run.
  return /^[ -`]*$/.test(stored) || !/\p{Lowercase_Letter}/u.test(stored);
}

/** Letter by letter, so that the result does not depend on a letter's neighbours. */
export function lowerCase(name: string): string {
  return name.replace(/\p{Uppercase_Letter}/gu, (letter) => (letter === "İ" ? "i" : letter.toLowerCase()));
}

/** Whether GaussDB reads these characters as one name without quotes. */
export function isPlain(stored: string): boolean {
  return /^[A-Za-z\P{ASCII}][\w$\P{ASCII}]*$/u.test(stored);
}

/** Whether Oracle reads these characters as one name without quotes. */
export function isOracleWord(stored: string): boolean {
  return /^\p{L}[\p{L}\p{M}\p{N}_$#]*$/u.test(stored);
}

export function quoted(name: string): string {
  return `"${name}"`;
}
