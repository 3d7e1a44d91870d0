type Search = (text: string, closer: string, from: number) => number;

/** For the last text in which a search failed, where each closer is known to occur no more. */
let searchedText = "";
const absentFrom = new Map<string, number>();

/** The offset of a closer, or -1. A failure is remembered, so that many unclosed openers cost one pass over the text. */
export function findCloser(text: string, closer: string, from: number, search: Search = indexOf): number {
  if (from >= (absentFrom.get(closer) ?? Infinity) && text === searchedText) return -1;
  const found = search(text, closer, from);
  if (found >= 0) return found;
  if (text !== searchedText) absentFrom.clear();
  searchedText = text;
  absentFrom.set(closer, from);
  return -1;
}

function indexOf(text: string, closer: string, from: number): number {
  return text.indexOf(closer, from);
}
