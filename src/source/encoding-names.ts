import { isLegacyEncoding } from "./legacy-encodings.js";

/** Each usual encoding with its other names, Oracle's among them, in lower case without punctuation. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  "utf-8": ["al32utf8", "utf8bom", "utf8sig", "cp65001", "ascii", "usascii", "us7ascii"],
  "utf-16": ["unicode"],
  "utf-16le": ["al16utf16le", "ucs2", "ucs2le"],
  "utf-16be": ["al16utf16", "ucs2be"],
  "utf-32le": ["utf32", "ucs4", "ucs4le"],
  "utf-32be": ["ucs4be"],
  gbk: ["zhs16gbk", "zhs16cgb231280", "gb2312", "cp936", "ms936", "windows936", "936", "euccn"],
  gb18030: ["zhs32gb18030", "cp54936"],
  big5: ["zht16big5", "zht16mswin950", "zht16hkscs", "big5hkscs", "cp950", "windows950", "950"],
  shift_jis: ["ja16sjis", "ja16sjistilde", "sjis", "cp932", "ms932", "windows31j", "932"],
  "euc-jp": ["ja16euc", "ja16euctilde"],
  "euc-kr": ["ko16ksc5601", "ko16mswin949", "cp949", "windows949", "949"],
  "windows-874": ["th8tisascii"],
  "windows-1252": ["cp1252", "1252"],
  "iso-8859-1": ["latin1"],
};

/** Names that iconv-lite knows but that do not map each character to bytes of its own. */
const NOT_CHARACTER_SETS = /^(?:base64|hex|binary|cesu8|.*utf7.*)$/;

function bare(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** Oracle names its single-byte sets by region and standard: WE8MSWIN1252, EE8ISO8859P2. */
function standardName(name: string): string {
  return name
    .replace(/^[a-z]+8mswin(\d+)$/, "windows-$1")
    .replace(/^[a-z]+8iso8859p(\d+)$/, "iso-8859-$1")
    .replace(/^[a-z]+8pc(\d+)$/, "cp$1");
}

/** The name to decode by, or undefined for an unknown encoding. Also takes a whole NLS_LANG value. */
export function normalizeEncoding(name: string): string | undefined {
  const standard = standardName(
    name
      .trim()
      .toLowerCase()
      .replace(/^[a-z ]*_[a-z ]*\./, ""),
  );
  const key = bare(standard);
  for (const [usual, aliases] of Object.entries(ALIASES)) {
    if (key === bare(usual) || aliases.includes(key)) return usual;
  }
  return !NOT_CHARACTER_SETS.test(key) && isLegacyEncoding(standard) ? standard : undefined;
}
