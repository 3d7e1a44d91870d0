/** A database character set, on Oracle, on GaussDB, or on both. */
export interface CharacterSet {
  /** GaussDB's name where it has one, and otherwise Oracle's. */
  readonly name: string;
  /** GaussDB can store a database in it. */
  readonly isOnGaussDb: boolean;
  /** The fewest and the most bytes that a character outside ASCII takes. */
  readonly narrowest: number;
  readonly widest: number;
  /** The most bytes that one of its narrowest characters takes in UTF-8. */
  readonly narrowestInUtf8: number;
  /** The encoding that has the same characters. Missing when it holds any text, or when no such encoding is known. */
  readonly repertoire: string | undefined;
}

type Widths = readonly [narrowest: number, widest: number, narrowestInUtf8: number];
type Entry = readonly [names: string, widths: Widths, repertoire?: string];

const SINGLE_BYTE: Widths = [1, 1, 2];
/** The euro sign, curly quotes and Thai letters take three bytes in UTF-8. */
const SINGLE_BYTE_WITH_SYMBOLS: Widths = [1, 1, 3];
const DOUBLE_BYTE: Widths = [2, 2, 3];
const UNICODE: Widths = [2, 4, 2];

/** GaussDB's name first, then Oracle's. */
const ON_GAUSSDB: readonly Entry[] = [
  ["UTF8 AL32UTF8 UNICODE", UNICODE],
  ["GBK ZHS16GBK", DOUBLE_BYTE, "gbk"],
  ["GB18030 ZHS32GB18030", [2, 4, 3]],
  ["GB18030_2022", [2, 4, 3]],
  ["EUC_CN ZHS16CGB231280 GB2312", DOUBLE_BYTE, "gbk"],
  ["EUC_JP JA16EUC JA16EUCTILDE", [2, 3, 3], "euc-jp"],
  ["EUC_JIS_2004", [2, 3, 4]],
  ["EUC_KR KO16KSC5601", DOUBLE_BYTE, "euc-kr"],
  ["EUC_TW ZHT32EUC", [2, 4, 3]],
  ["MULE_INTERNAL", [2, 4, 3]],
  ["LATIN1 WE8ISO8859P1 ISO_8859_1", SINGLE_BYTE, "iso-8859-1"],
  ["LATIN2 EE8ISO8859P2", SINGLE_BYTE, "iso-8859-2"],
  ["LATIN3 SE8ISO8859P3", SINGLE_BYTE, "iso-8859-3"],
  ["LATIN4 NEE8ISO8859P4", SINGLE_BYTE, "iso-8859-4"],
  ["LATIN5 WE8ISO8859P9", SINGLE_BYTE, "iso-8859-9"],
  ["LATIN6 NE8ISO8859P10", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-10"],
  ["LATIN7 BLT8ISO8859P13", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-13"],
  ["LATIN8 CEL8ISO8859P14", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-14"],
  ["LATIN9 WE8ISO8859P15", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-15"],
  ["LATIN10", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-16"],
  ["ISO_8859_5 CL8ISO8859P5", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-5"],
  ["ISO_8859_6 AR8ISO8859P6", SINGLE_BYTE, "iso-8859-6"],
  ["ISO_8859_7 EL8ISO8859P7", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-7"],
  ["ISO_8859_8 IW8ISO8859P8", SINGLE_BYTE_WITH_SYMBOLS, "iso-8859-8"],
  ["KOI8R CL8KOI8R", SINGLE_BYTE_WITH_SYMBOLS, "koi8-r"],
  ["KOI8U CL8KOI8U", SINGLE_BYTE_WITH_SYMBOLS, "koi8-u"],
  ["WIN866 RU8PC866", SINGLE_BYTE_WITH_SYMBOLS, "cp866"],
  ["WIN874 TH8TISASCII", SINGLE_BYTE_WITH_SYMBOLS, "windows-874"],
  ["WIN1250 EE8MSWIN1250", SINGLE_BYTE_WITH_SYMBOLS, "windows-1250"],
  ["WIN1251 CL8MSWIN1251", SINGLE_BYTE_WITH_SYMBOLS, "windows-1251"],
  ["WIN1252 WE8MSWIN1252", SINGLE_BYTE_WITH_SYMBOLS, "windows-1252"],
  ["WIN1253 EL8MSWIN1253", SINGLE_BYTE_WITH_SYMBOLS, "windows-1253"],
  ["WIN1254 TR8MSWIN1254", SINGLE_BYTE_WITH_SYMBOLS, "windows-1254"],
  ["WIN1255 IW8MSWIN1255", SINGLE_BYTE_WITH_SYMBOLS, "windows-1255"],
  ["WIN1256 AR8MSWIN1256", SINGLE_BYTE_WITH_SYMBOLS, "windows-1256"],
  ["WIN1257 BLT8MSWIN1257", SINGLE_BYTE_WITH_SYMBOLS, "windows-1257"],
  ["WIN1258 VN8MSWIN1258", SINGLE_BYTE_WITH_SYMBOLS, "windows-1258"],
  ["SQL_ASCII US7ASCII ASCII", [1, 1, 1]],
];

const ON_ORACLE_ONLY: readonly Entry[] = [
  ["ZHT16BIG5 ZHT16MSWIN950 ZHT16HKSCS ZHT16HKSCS31 BIG5", DOUBLE_BYTE],
  ["KO16MSWIN949 UHC", DOUBLE_BYTE],
  // Half-width katakana take one byte.
  ["JA16SJIS JA16SJISTILDE SJIS", [1, 2, 3]],
  ["WE8PC850 US8PC437", SINGLE_BYTE_WITH_SYMBOLS],
  ["WE8DEC", SINGLE_BYTE],
];

export const UTF8 = characterSet(["UTF8", UNICODE], true);

/** By GaussDB's or Oracle's name, in any letter case, with or without `-` and `_`. */
export function findCharacterSet(name: string): CharacterSet | undefined {
  const isNamed = ([names]: Entry): boolean => names.split(" ").some((known) => bare(known) === bare(name));
  const entry = ON_GAUSSDB.find(isNamed) ?? ON_ORACLE_ONLY.find(isNamed);
  return entry && characterSet(entry, ON_GAUSSDB.includes(entry));
}

/** SQL_ASCII stores the bytes that a client sends, and counts each as a character. */
export function storesRawBytes(set: CharacterSet): boolean {
  return set.name === "SQL_ASCII";
}

/** The most bytes that one character takes. */
export function bytesPerCharacter(set: CharacterSet): number {
  return storesRawBytes(set) ? UTF8.widest : set.widest;
}

/** The bytes that a text takes: exactly in UTF-8, and at least in any other set. */
export function fewestBytes(text: string, set: CharacterSet): number {
  if (set.name === UTF8.name) return Buffer.byteLength(text);
  return [...text].reduce((bytes, character) => bytes + (character < "\u0080" ? 1 : set.narrowest), 0);
}

/** How many times longer text can become, in bytes, when it moves from one set to the other. */
export function growth(source: CharacterSet, target: CharacterSet): number {
  if (source.name === target.name || storesRawBytes(source) || storesRawBytes(target)) return 1;
  if (target.name === UTF8.name) return source.narrowestInUtf8 / source.narrowest;
  const keepsItsCodes = target.name.startsWith("GB18030") && /^(GB|EUC_CN)/.test(source.name);
  return keepsItsCodes ? 1 : Math.max(1, target.widest / source.narrowest);
}

function characterSet(
  [names, [narrowest, widest, narrowestInUtf8], repertoire]: Entry,
  isOnGaussDb: boolean,
): CharacterSet {
  return { name: names.split(" ")[0] ?? names, isOnGaussDb, narrowest, widest, narrowestInUtf8, repertoire };
}

function bare(name: string): string {
  return name.toUpperCase().replace(/[-_\s]/g, "");
}
