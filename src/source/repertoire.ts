import { hasLoneSurrogate } from "./codec.js";
import { loadIconv } from "./lazy-libraries.cjs";

/** The first character of a text that an encoding lacks. Bytes that could not be decoded are passed over. */
export function firstUnencodable(text: string, encoding: string): string | undefined {
  const outsideAscii = text.match(/\P{ASCII}/gu);
  if (!outsideAscii) return undefined;
  const iconv = loadIconv();
  const survives = (part: string): boolean => iconv.decode(iconv.encode(part, encoding), encoding) === part;
  if (survives(text)) return undefined;
  return outsideAscii.find((character) => !hasLoneSurrogate(character) && !survives(character));
}
