import { isUtf8 } from "node:buffer";
import { utf8LengthAt } from "./unicode.js";

const HEAD_BYTES = 8192;
/** About a tenth of random bytes are control characters; text has next to none. */
const BINARY_CONTROL_SHARE = 0.02;
/** Even a page of Chinese comments has this much ASCII in its line ends and dashes. */
const UTF16_ASCII_SHARE = 0.03;
/** How many well-formed bytes outweigh a stray one. Legacy text forms UTF-8 by chance far less often. */
const UTF8_BYTES_PER_STRAY = 6;

/** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
const MARKS = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-32le", bytes: [0xff, 0xfe, 0x00, 0x00] },
  { encoding: "utf-32be", bytes: [0x00, 0x00, 0xfe, 0xff] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
  { encoding: "gb18030", bytes: [0x84, 0x31, 0x95, 0x33] },
] as const;

export function findMark(bytes: Buffer): { encoding: string; length: number } | undefined {
  const mark = MARKS.find((known) => known.bytes.every((byte, index) => bytes[index] === byte));
  return mark && { encoding: mark.encoding, length: mark.bytes.length };
}

/** Leaves out tab to CR, and Ctrl-Z and Escape, which scripts do hold. */
function isControl(code: number): boolean {
  return code < 0x09 || (code > 0x0d && code < 0x1a) || (code > 0x1b && code < 0x20);
}

function hasManyControls(codes: Uint8Array | Uint16Array): boolean {
  let controls = 0;
  for (let index = 0; index < codes.length; index++) {
    if (isControl(codes[index] ?? 0)) controls++;
  }
  return controls > 1 && controls > codes.length * BINARY_CONTROL_SHARE;
}

/** A stray NUL, or control characters as separators in string literals, do not make a file binary. */
export function isBinary(bytes: Buffer): boolean {
  const head = bytes.subarray(0, HEAD_BYTES);
  return (head.includes(0) || !isUtf8(bytes)) && hasManyControls(head);
}

/** Recognises UTF-16 without a mark by its ASCII characters, each of which has a zero byte. */
export function sniffUtf16(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (!head.includes(0)) return undefined;
  const shape = { length: head.length >> 1 };
  const little = asciiShare(Uint16Array.from(shape, (_, index) => head.readUInt16LE(index * 2)));
  const big = asciiShare(Uint16Array.from(shape, (_, index) => head.readUInt16BE(index * 2)));
  if (Math.max(little, big) < UTF16_ASCII_SHARE) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

/** Counts only ASCII that starts the text or follows ASCII: a stray NUL in other text makes one unit alone. */
function asciiShare(units: Uint16Array): number {
  if (units.length === 0 || hasManyControls(units)) return 0;
  const isAsciiText = (unit: number): boolean => unit < 0x7f && !isControl(unit);
  const inRuns = units.filter((unit, index) => isAsciiText(unit) && isAsciiText(units[index - 1] ?? unit));
  return inRuns.length / units.length;
}

export function isMostlyUtf8(bytes: Buffer): boolean {
  let wellFormed = 0;
  let strays = 0;
  for (let offset = 0; offset < bytes.length;) {
    const length = utf8LengthAt(bytes, offset);
    if (length === 0) strays++;
    else if (length > 1) wellFormed += length;
    offset += length || 1;
  }
  return wellFormed >= strays * UTF8_BYTES_PER_STRAY;
}

/** Past this, Chinese text is never well-formed UTF-8 by chance. */
const MAX_ACCIDENTAL_CHARACTERS = 32;
const ONE_ALPHABET =
  /^(?:[\u00a1-\u024f]+|[\u00a1-\u00bf\u0386-\u03ce]+|[\u00a1-\u00bf\u0401-\u045f]+|[\u0531-\u058f]+|[\u0591-\u05f4]+|[\u0600-\u06ff]+)$/;

/** A few GBK words, such as 状态 and 学习, are also well-formed UTF-8: a jumble of two alphabets. */
export function isAccidentalUtf8(text: string): boolean {
  let characters = 0;
  let jumbled = false;
  for (const [run] of text.matchAll(/[^\0-\x7f]{1,64}/g)) {
    characters += run.length;
    if (characters > MAX_ACCIDENTAL_CHARACTERS) return false;
    const isGb2312 = /^[\u0080-\u07ff]+$/.test(run) && Buffer.from(run).every((byte) => byte > 0xa0);
    if (!isGb2312) return false;
    jumbled ||= run.length > 1 && !ONE_ALPHABET.test(run);
  }
  return jumbled;
}
