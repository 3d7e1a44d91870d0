import { SourceError } from "./errors.js";

/**
 * A lossless reading of bytes: any part of the decoded text encodes to the bytes that it came from.
 * A byte with no character of its own is escaped as a lone low surrogate, which no real text holds.
 */
export interface Codec {
  readonly name: string;
  decode(bytes: Buffer): string;
  /** Takes the text in pieces, so that a large file is never copied into a second string. */
  encode(pieces: readonly string[]): Buffer;
}

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTES = /([\udc00-\udcff]+)/u;

export function escapeByte(byte: number): string {
  return String.fromCharCode(ESCAPE_BASE + byte);
}

export function isEscapedByte(character: string): boolean {
  return ESCAPED_BYTES.test(character);
}

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Surrogate}/u.test(text);
}

/** Gives escaped bytes back as they were, and leaves the text between them to `encodeText`. */
export function encodeEscaped(text: string, encodeText: (text: string) => Buffer): Buffer {
  const parts = text
    .split(ESCAPED_BYTES)
    .map((part, index) => (index % 2 === 0 ? encodeText(part) : unescapeBytes(part)));
  return Buffer.concat(parts);
}

function unescapeBytes(escaped: string): Buffer {
  // Node's latin1 keeps the low byte of each unit.
  return Buffer.from(escaped, "latin1");
}

export function cannotEncode(character: string, encoding: string): SourceError {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return new SourceError(
    `the converted text holds the character U+${code}, which ${encoding} cannot represent; ` +
      "save the file as UTF-8, or name its real encoding with --encoding",
  );
}
