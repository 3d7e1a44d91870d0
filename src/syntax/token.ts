import type { Span } from "../source/span.js";

export type TokenKind =
  /** A keyword or an unquoted name; also `$IF` and `$$flag`. */
  | "Word"
  | "QuotedName"
  /** A word that is, or holds, `&variable` or `${placeholder}`. */
  | "Placeholder"
  /** `'a'`, `N'a'`, `q'[a]'` or `nq'[a]'`. */
  | "String"
  | "Number"
  | "Symbol"
  /** Text that is not SQL: a client command's arguments, Java source, a wrapped unit. */
  | "Text"
  /** A literal, name or comment that is never closed, or a character that SQL has no use for. */
  | "Invalid"
  /** A `/` alone on its line. No statement reads past one. */
  | "Run"
  | "End";

export class Token implements Span {
  constructor(
    readonly kind: TokenKind,
    /** What the grammar compares: a word in upper case, or a symbol in its ASCII spelling. Otherwise empty. */
    readonly value: string,
    readonly source: string,
    readonly start: number,
    readonly end: number,
    /** The token's place in its statement's `tokens`. */
    readonly index: number,
  ) {}

  /** The token as written. */
  get text(): string {
    return this.source.slice(this.start, this.end);
  }
}

export interface Comment extends Span {
  readonly style: "line" | "block";
  /** An optimizer hint: a `+` follows the opener. */
  readonly isHint: boolean;
}
