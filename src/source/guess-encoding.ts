import { isEscapedByte, type Codec } from "./codec.js";
import { normalizeEncoding } from "./encoding-names.js";
import { detectByLanguage, LegacyCodec } from "./legacy-encodings.js";
import { COST, costOfReading } from "./plausibility.js";
import { utf8 } from "./unicode.js";

/** What each encoding starts behind by, in bits. Most users are in China, so GB18030 wins a tie. */
const HANDICAPS = { gb18030: 0, "windows-1252": 2, big5: 4, shift_jis: 3, "utf-8": 4 };
/** A reading that costs this much more than the best is not worth a second look. */
const PLAUSIBLE_MARGIN = 12;
const SAMPLE_BYTES = 2048;
/** Western text costs less than this for each byte that is not ASCII. */
const POOR_WESTERN_FIT = 9;
/** The sample's end, or a value cut short, may split a character. */
const MAX_BROKEN_BYTES = 2;
/** Language statistics say nothing about less. */
const MIN_BYTES_FOR_STATISTICS = 64;

export interface Guess {
  readonly best: Codec;
  readonly others: readonly Codec[];
}

/** Chooses among the encodings that our users have, for bytes that are not plainly Unicode. */
export function guessEncoding(bytes: Buffer): Guess {
  const sample = sampleOf(bytes);
  const readings = Object.entries(HANDICAPS).map(([name, handicap]) => {
    const codec = name === utf8.name ? utf8 : new LegacyCodec(name);
    return { codec, cost: handicap + costOfReading(codec.decode(sample), name) };
  });
  const lowest = Math.min(...readings.map(({ cost }) => cost));
  const [best = utf8, ...others] = readings
    .filter(({ cost }) => cost < lowest + PLAUSIBLE_MARGIN)
    .sort((left, right) => left.cost - right.cost)
    .map(({ codec }) => codec);
  if (best === utf8) return { best, others: [] };

  const foreign = fitsPoorly(sample, best, lowest) ? foreignEncoding(sample) : undefined;
  if (!foreign) return { best, others };
  return { best: foreign, others: [best, ...others].filter((codec) => !isBroken(codec.decode(sample))) };
}

function isBroken(text: string): boolean {
  return Array.from(text).filter(isEscapedByte).length > MAX_BROKEN_BYTES;
}

function fitsPoorly(sample: Buffer, codec: Codec, cost: number): boolean {
  const text = codec.decode(sample);
  const isDoubleByte = text.length < sample.length;
  if (isDoubleByte) return isBroken(text);
  const asciiCount = text.match(/[^\u0080-\uffff]/g)?.length ?? 0;
  return cost - asciiCount * COST.ascii > (sample.length - asciiCount) * POOR_WESTERN_FIT;
}

/** Cyrillic, Greek and the like. Korean and EUC-JP must be named: a list of Chinese names passes for them. */
function foreignEncoding(sample: Buffer): Codec | undefined {
  if (sample.length < MIN_BYTES_FOR_STATISTICS) return undefined;
  const name = normalizeEncoding(detectByLanguage(sample) ?? "");
  if (!name || name in HANDICAPS || name === "iso-8859-1" || /^(?:utf|euc)/.test(name)) return undefined;
  return new LegacyCodec(name);
}

/** The stretches that are not ASCII, each with its neighbours. ASCII reads the same in every candidate. */
function sampleOf(bytes: Buffer): Buffer {
  const isHigh = (offset: number): boolean => (bytes[offset] ?? 0) >= 0x80;
  const sample: number[] = [];
  let copiedTo = 0;
  for (let offset = 0; offset < bytes.length && sample.length < SAMPLE_BYTES; offset++) {
    if (!isHigh(offset)) continue;
    const start = Math.max(copiedTo, offset - 1);
    // The next byte may be the second of a pair, whose neighbour is then one further on.
    copiedTo = offset + 3;
    sample.push(...bytes.subarray(start, copiedTo));
  }
  return Buffer.from(sample);
}
