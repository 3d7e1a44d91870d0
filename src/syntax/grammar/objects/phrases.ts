import type { Parser } from "../../parser.js";

/** Runs of keywords by their first word, the longest first. */
export type Phrases = ReadonlyMap<string, readonly (readonly string[])[]>;

/** Phrases from a list with commas between them. */
export function phrases(list: string): Phrases {
  const byFirstWord = new Map<string, string[][]>();
  const all = list.split(",").map((phrase) => phrase.trim().split(/\s+/));
  for (const phrase of all.sort((a, b) => b.length - a.length)) {
    const first = phrase[0] ?? "";
    byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), phrase]);
  }
  return byFirstWord;
}

/** The words of the longest phrase that comes next. */
export function phraseAhead(p: Parser, choices: Phrases): readonly string[] | undefined {
  return choices.get(p.token.value)?.find((phrase) => phrase.every((word, index) => p.peek(index).value === word));
}

export function acceptPhrase(p: Parser, choices: Phrases): string | undefined {
  const phrase = phraseAhead(p, choices);
  phrase?.forEach(() => p.advance());
  return phrase?.join(" ");
}

export function expectPhrase(p: Parser, choices: Phrases, expected: string): string {
  return acceptPhrase(p, choices) ?? p.fail(expected);
}
