import { isEscapedByte } from "./codec.js";
import { isCommonIdeograph } from "./common-characters.js";
import { LegacyCodec } from "./legacy-encodings.js";

/** How surprising a character is in an encoding, in rough bits. The likeliest reading costs least. */
export const COST = {
  ascii: 4,
  asciiSymbol: 9,
  accentedLetter: 6,
  westernSymbol: 8,
  rareWestern: 12,
  kana: 7,
  halfWidthKana: 9,
  commonIdeograph: 9,
  punctuation: 9,
  firstLevel: 14,
  secondLevel: 17,
  rare: 20,
  strayInUtf8: 16,
  invalid: 30,
  oddNeighbour: 4,
} as const;

/** Each standard keeps its everyday ideographs in one range of codes, and the less usual in another. */
const LEVELS: Readonly<Record<string, { first: [number, number]; second: [number, number] }>> = {
  gb18030: { first: [0xb0a1, 0xd7f9], second: [0xd8a1, 0xf7fe] },
  big5: { first: [0xa440, 0xc67e], second: [0xc940, 0xf9d5] },
  shift_jis: { first: [0x889f, 0x9872], second: [0x989f, 0xeaa4] },
};

const IDEOGRAPH = /[\u4e00-\u9fff]/;
const EAST_ASIAN = /[\u2e80-\u9fff\uff61-\uff9f]/;

function ideographCost(character: string, encoding: string): number {
  if (isCommonIdeograph(character)) return COST.commonIdeograph;
  const levels = LEVELS[encoding];
  if (!levels) return COST.firstLevel;
  const bytes = new LegacyCodec(encoding).encodeLossily(character);
  const code = bytes.length === 2 ? bytes.readUInt16BE() : 0;
  const isGbkExtension = encoding === "gb18030" && (code & 0xff) < 0xa1;
  if (isGbkExtension) return COST.rare;
  // Big5's levels are about twice as large, so each of their characters is less likely.
  const surcharge = encoding === "big5" ? 1.5 : 0;
  if (code >= levels.first[0] && code <= levels.first[1]) return COST.firstLevel + surcharge;
  const isSecondLevel = code >= levels.second[0] && code <= levels.second[1];
  return surcharge + (isSecondLevel ? COST.secondLevel : COST.rare);
}

function westernCost(character: string): number | undefined {
  if (/[àáâãäåæçèéêëíîïñóôõöøùúûüßœÀÄÅÇÉÖÜ]/.test(character)) return COST.accentedLetter;
  if (/[\u00a0‘’“”–—…•€£©®°«»§´¿¡]/.test(character)) return COST.westernSymbol;
  return /[\u00a1-\u017f\u2010-\u2122]/.test(character) ? COST.rareWestern : undefined;
}

function characterCost(character: string, encoding: string): number {
  // Symbols that can be a second byte are rare next to a letter with an accent.
  if (character < "\x80") return /[@[\\\]^`{|}~]/.test(character) ? COST.asciiSymbol : COST.ascii;
  if (isEscapedByte(character)) return encoding === "utf-8" ? COST.strayInUtf8 : COST.invalid;
  if (IDEOGRAPH.test(character)) return ideographCost(character, encoding);
  if (!(encoding in LEVELS)) {
    const cost = westernCost(character);
    if (cost !== undefined) return cost;
  }
  if (/[\u3000-\u3011\uff01-\uff5e‘’“”—…·￥]/.test(character)) return COST.punctuation;
  if (/[\u3041-\u30fe]/.test(character) && encoding !== "big5") {
    return encoding === "gb18030" ? COST.secondLevel : COST.kana;
  }
  return /[\uff61-\uff9f]/.test(character) ? COST.halfWidthKana : COST.rare;
}

/** Accented letters stand among ASCII letters, and East Asian characters among their own kind. */
function areOddNeighbours(left: string, right: string): boolean {
  if (left < "\x80" && right < "\x80") return false;
  if (left < "\x80" || right < "\x80") {
    return /[A-Za-z]/.test(left + right) && EAST_ASIAN.test(left + right);
  }
  const halfWidthBesideIdeograph = /[\uff61-\uff9f]/.test(left + right) && IDEOGRAPH.test(left + right);
  return halfWidthBesideIdeograph || /^[\u0080-\u2122]{2}$/.test(left + right);
}

/** How unlikely it is that someone wrote `text` and saved it in `encoding`. */
export function costOfReading(text: string, encoding: string): number {
  const costs = new Map<string, number>();
  let total = 0;
  let previous = " ";
  for (const character of text) {
    const cost = costs.get(character) ?? characterCost(character, encoding);
    costs.set(character, cost);
    total += cost + (areOddNeighbours(previous, character) ? COST.oddNeighbour : 0);
    previous = character;
  }
  return total;
}
