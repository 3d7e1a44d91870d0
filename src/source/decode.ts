import { isAscii, isUtf8 } from "node:buffer";
import type { Codec } from "./codec.js";
import { normalizeEncoding } from "./encoding-names.js";
import { SourceError } from "./errors.js";
import { guessEncoding } from "./guess-encoding.js";
import { LegacyCodec } from "./legacy-encodings.js";
import { refuseOversize } from "./size-limit.js";
import { findMark, isAccidentalUtf8, isBinary, isMostlyUtf8, sniffUtf16 } from "./sniff.js";
import type { TextEdit } from "./span.js";
import { utf16be, utf16le, utf8 } from "./unicode.js";

export { normalizeEncoding, SourceError };

export interface SourceText {
  /** Without the byte-order mark. A byte that is no character is a lone surrogate, and encodes back. */
  readonly text: string;
  readonly encoding: string;
  /** Other plausible readings of a guessed encoding, where their ASCII structure or lengths differ. */
  alternatives(): SourceText[];
  /** The file with the edits made and every other byte kept. They must be sorted and must not overlap. */
  encodeWith(edits: readonly TextEdit[]): Uint8Array;
}

/**
 * Reads a file's bytes as text. A byte-order mark, or the zero bytes of UTF-16, beat `encoding`,
 * which usually stands for a whole project. Throws a SourceError for a binary or oversize file.
 */
export function decode(input: Uint8Array, encoding?: string): SourceText {
  refuseOversize(input.length);
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const given = encoding === undefined ? undefined : knownEncoding(encoding);
  const mark = findMark(bytes);
  const name = mark?.encoding ?? unmarkedEncoding(bytes, given);
  const isWide = name !== undefined && /^utf-(?:16|32)/.test(name);
  if (!isWide && isBinary(bytes)) throw new SourceError("the file is binary, not SQL text");
  return name ? read(bytes, codecNamed(name), mark?.length) : readUnlabelled(bytes);
}

function knownEncoding(encoding: string): string {
  const name = normalizeEncoding(encoding);
  if (name) return name;
  throw new SourceError(`"${encoding}" is not a known encoding; try utf-8, gbk or windows-1252`);
}

function unmarkedEncoding(bytes: Buffer, given: string | undefined): string | undefined {
  if (given && /^utf-(?:16|32)[lb]e$/.test(given)) return given;
  return sniffUtf16(bytes) ?? (given === "utf-16" ? utf16le.name : given);
}

function codecNamed(name: string): Codec {
  return [utf8, utf16le, utf16be].find((codec) => codec.name === name) ?? new LegacyCodec(name);
}

function readUnlabelled(bytes: Buffer): SourceText {
  if (isAscii(bytes)) return read(bytes, utf8);
  if (isUtf8(bytes)) {
    const source = read(bytes, utf8);
    return isAccidentalUtf8(source.text) ? readGuessed(bytes) : source;
  }
  return isMostlyUtf8(bytes) ? read(bytes, utf8) : readGuessed(bytes);
}

function readGuessed(bytes: Buffer): SourceText {
  const { best, others } = guessEncoding(bytes);
  const source = read(bytes, best);
  if (others.length === 0) return source;
  // The bytes come from the text again, so that they need not be kept beside it.
  return { ...source, alternatives: () => differentReadings(source, others) };
}

function differentReadings(source: SourceText, codecs: readonly Codec[]): SourceText[] {
  const bytes = Buffer.from(source.encodeWith([]));
  const shapes = new Set([shapeOf(source.text)]);
  const readings: SourceText[] = [];
  for (const codec of codecs) {
    const reading = read(bytes, codec);
    const shape = shapeOf(reading.text);
    if (!shapes.has(shape)) readings.push(reading);
    shapes.add(shape);
  }
  return readings;
}

function shapeOf(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, "\x80");
}

function read(bytes: Buffer, codec: Codec, markLength = 0): SourceText {
  // Tools that append one byte, such as Ctrl-Z, to UTF-16 leave half a unit at the end.
  const isUtf16 = codec === utf16le || codec === utf16be;
  const end = bytes.length - (isUtf16 ? bytes.length % 2 : 0);
  const text = codec.decode(bytes.subarray(markLength, end));
  const mark = Buffer.from(bytes.subarray(0, markLength));
  return sourceText(text, codec, mark, Buffer.from(bytes.subarray(end)));
}

function sourceText(text: string, codec: Codec, mark: Buffer, tail: Buffer): SourceText {
  return {
    text,
    encoding: codec.name,
    alternatives: () => [],
    encodeWith(edits) {
      const body = codec.encode(editedPieces(text, edits));
      return mark.length + tail.length === 0 ? body : Buffer.concat([mark, body, tail]);
    },
  };
}

function editedPieces(text: string, edits: readonly TextEdit[]): string[] {
  const pieces: string[] = [];
  let copiedTo = 0;
  for (const { start, end, text: replacement } of edits) {
    if (start < copiedTo || end < start || end > text.length) {
      throw new RangeError(`The edit of ${start} to ${end} is out of order or outside the text`);
    }
    pieces.push(text.slice(copiedTo, start), replacement);
    copiedTo = end;
  }
  pieces.push(text.slice(copiedTo));
  return pieces;
}
