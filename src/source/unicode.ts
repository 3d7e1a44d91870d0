import { isAscii, isUtf8 } from "node:buffer";
import { cannotEncode, encodeEscaped, escapeByte, hasLoneSurrogate, type Codec } from "./codec.js";

export const utf8: Codec = {
  name: "utf-8",
  decode(bytes) {
    if (isAscii(bytes)) return bytes.toString("latin1");
    return isUtf8(bytes) ? bytes.toString("utf8") : decodeDamagedUtf8(bytes);
  },
  encode(pieces) {
    if (!pieces.some(hasLoneSurrogate)) return writePieces(pieces, "utf8");
    return Buffer.concat(pieces.map((piece) => encodeEscaped(piece, encodeWellFormed)));
  },
};

// Node passes lone surrogates through UTF-16 unchanged, so these two need no escapes.
export const utf16le: Codec = {
  name: "utf-16le",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (pieces) => writePieces(pieces, "utf16le"),
};

export const utf16be: Codec = {
  name: "utf-16be",
  decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  encode: (pieces) => writePieces(pieces, "utf16le").swap16(),
};

function writePieces(pieces: readonly string[], encoding: BufferEncoding): Buffer {
  const size = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece, encoding), 0);
  const bytes = Buffer.alloc(size);
  let offset = 0;
  for (const piece of pieces) offset += bytes.write(piece, offset, encoding);
  return bytes;
}

function encodeWellFormed(text: string): Buffer {
  if (!hasLoneSurrogate(text)) return Buffer.from(text);
  throw cannotEncode(Array.from(text).find(hasLoneSurrogate) ?? text, utf8.name);
}

function decodeDamagedUtf8(bytes: Buffer): string {
  const pieces: string[] = [];
  let copiedTo = 0;
  for (let offset = 0; offset < bytes.length;) {
    const length = utf8LengthAt(bytes, offset);
    if (length === 0) {
      pieces.push(bytes.toString("utf8", copiedTo, offset), escapeByte(bytes[offset] ?? 0));
      copiedTo = offset + 1;
    }
    offset += length || 1;
  }
  pieces.push(bytes.toString("utf8", copiedTo));
  return pieces.join("");
}

/** The length of the well-formed UTF-8 character at `offset`, or 0 for a stray byte. */
export function utf8LengthAt(bytes: Buffer, offset: number): number {
  const lead = bytes[offset] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    if (((bytes[offset + index] ?? 0) & 0xc0) !== 0x80) return 0;
  }
  const second = bytes[offset + 1] ?? 0;
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const notACharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return overlong || notACharacter ? 0 : length;
}
