import type { Span } from "../source/span.js";
import type { Token } from "./token.js";

/** Whether a string is written `q'[…]'`. */
export function isDelimitedString(string: Token): boolean {
  return /^n?q/i.test(string.source.slice(string.start, string.start + 2));
}

/** What stands between a string's quotes or delimiters. */
export function stringContent(string: Token): Span {
  const afterQuote = string.source.indexOf("'", string.start) + 1;
  const delimiterLength = isDelimitedString(string)
    ? String.fromCodePoint(string.source.codePointAt(afterQuote) ?? 0).length
    : 0;
  return { start: afterQuote + delimiterLength, end: string.end - 1 - delimiterLength };
}

export function stringValue(string: Token): string {
  const { start, end } = stringContent(string);
  const content = string.source.slice(start, end);
  return isDelimitedString(string) ? content : content.replaceAll("''", "'");
}

export function quoteString(value: string): string {
  return `'${value.replaceAll("'", "''")}'`;
}
