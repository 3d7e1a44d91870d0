import { cannotEncode, encodeEscaped, escapeByte, hasLoneSurrogate, type Codec } from "./codec.js";
import { SourceError } from "./errors.js";
import { loadChardet, loadIconv } from "./lazy-libraries.cjs";

/** The encodings in which the second byte of a character can look like ASCII. */
const ASCII_TRAIL_ENCODINGS = new Set(["gbk", "gb18030", "big5", "shift_jis", "euc-kr"]);
const MAX_CHARACTER_BYTES = 4;
const CHUNK_LENGTH = 32_768;
const REPLACEMENT = "\ufffd";

interface Character {
  readonly text: string;
  readonly byteLength: number;
}

export function isLegacyEncoding(name: string): boolean {
  return loadIconv().encodingExists(name);
}

/** What chardet's language statistics make of a sample, if they are confident. */
export function detectByLanguage(sample: Buffer): string | undefined {
  const [best] = loadChardet().analyse(sample);
  return best && best.confidence >= 20 && isLegacyEncoding(best.name) ? best.name : undefined;
}

/** An encoding of iconv-lite, made lossless. The library is loaded on first use. */
export class LegacyCodec implements Codec {
  private readonly iconv = loadIconv();

  constructor(readonly name: string) {}

  decode(bytes: Buffer): string {
    const text = this.decodeLossily(bytes);
    if (this.isFaithful(text, bytes)) return text;
    if (this.encodeLossily("A").length > 1) {
      throw new SourceError(`the file is not valid ${this.name}`);
    }
    return this.decodeByCharacter(bytes);
  }

  encode(pieces: readonly string[]): Buffer {
    const encodeText = (text: string): Buffer => this.encodeExactly(text);
    const chunks = pieces.flatMap(chunksOf).map((chunk) => encodeEscaped(chunk, encodeText));
    return Buffer.concat(chunks);
  }

  /** The bytes of a text, with a question mark for what the encoding lacks. */
  encodeLossily(text: string): Buffer {
    return this.iconv.encode(text, this.name, { addBOM: false });
  }

  private decodeLossily(bytes: Buffer): string {
    return this.iconv.decode(bytes, this.name, { stripBOM: false });
  }

  private isFaithful(text: string, bytes: Buffer): boolean {
    // A single-byte table maps the replacement character to one of its unassigned bytes.
    if (text.includes(REPLACEMENT) && this.encodeLossily(REPLACEMENT).length === 1) return false;
    let offset = 0;
    for (const chunk of chunksOf(text)) {
      const encoded = this.encodeLossily(chunk);
      const original = bytes.subarray(offset, offset + encoded.length);
      if (hasLoneSurrogate(chunk) || !encoded.equals(original)) return false;
      offset += encoded.length;
    }
    return offset === bytes.length;
  }

  private encodeExactly(text: string): Buffer {
    const bytes = this.encodeLossily(text);
    if (this.decodeLossily(bytes) === text) return bytes;
    const lost = Array.from(text).find((one) => this.decodeLossily(this.encodeLossily(one)) !== one);
    throw cannotEncode(lost ?? text, this.name);
  }

  private decodeByCharacter(bytes: Buffer): string {
    const known = new Map<number, Character>();
    const units = Buffer.allocUnsafe(bytes.length * 2);
    let written = 0;
    for (let offset = 0; offset < bytes.length;) {
      const lead = bytes[offset] ?? 0;
      const key = lead < 0x80 ? lead : lead * 0x100 + (bytes[offset + 1] ?? 0);
      let character = known.get(key);
      if (!character) {
        character = this.firstCharacter(bytes.subarray(offset, offset + MAX_CHARACTER_BYTES));
        if (isSettledByTwoBytes(character, bytes[offset + 1])) known.set(key, character);
      }
      for (let index = 0; index < character.text.length; index++) {
        written = units.writeUInt16LE(character.text.charCodeAt(index), written);
      }
      offset += character.byteLength;
    }
    return units.toString("utf16le", 0, written);
  }

  private firstCharacter(window: Buffer): Character {
    for (let byteLength = 1; byteLength <= window.length; byteLength++) {
      const bytes = window.subarray(0, byteLength);
      const text = this.decodeLossily(bytes);
      if (text === "" || text.includes(REPLACEMENT)) continue;
      return this.isFaithful(text, bytes) ? { text, byteLength } : escaped(bytes);
    }
    // An unassigned pair is still a pair: its second byte must not be read as `\` or `|`.
    const [lead = 0, trail = 0] = window;
    const isPair = ASCII_TRAIL_ENCODINGS.has(this.name) && lead > 0x80 && lead < 0xff && trail >= 0x40;
    return escaped(window.subarray(0, isPair ? 2 : 1));
  }
}

/** Cuts a text at line ends, because iconv-lite takes several times its input's size in memory. */
function chunksOf(text: string): string[] {
  const chunks: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start + CHUNK_LENGTH) + 1 || text.length;
    chunks.push(text.slice(start, end));
    start = end;
  }
  return chunks;
}

function escaped(bytes: Buffer): Character {
  return { text: Array.from(bytes, escapeByte).join(""), byteLength: bytes.length };
}

/** False where the same two bytes may start a longer character elsewhere, as in GB18030 and EUC-JP. */
function isSettledByTwoBytes(character: Character, second: number | undefined): boolean {
  if (!hasLoneSurrogate(character.text)) return character.byteLength <= 2;
  return character.byteLength === 2 || (second !== undefined && second < 0x30);
}
