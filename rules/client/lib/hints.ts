import { words } from "../../../src/syntax/grammar/words.js";
import type { Comment, Token } from "../../../src/syntax/token.js";
import type { Tree } from "../../../src/syntax/tree.js";

const VERBS = words("SELECT INSERT UPDATE DELETE MERGE");

/** The comments that stand where a hint would, each with the word before it. */
export function commentsAfterVerbs({ comments, tokens }: Tree): { verb: Token; comment: Comment }[] {
  const found: { verb: Token; comment: Comment }[] = [];
  let next = 0;
  for (const comment of comments) {
    while ((tokens[next]?.start ?? Infinity) < comment.start) next++;
    const verb = tokens[next - 1];
    if (verb && VERBS.has(verb.value)) found.push({ verb, comment });
  }
  return found;
}
