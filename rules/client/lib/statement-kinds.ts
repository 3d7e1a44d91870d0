import { type Span, spanning } from "../../../src/source/span.js";
import type { Node } from "../../../src/syntax/tree.js";

/** Whether a statement or a kind of object, such as `CREATE JAVA` or `MLE MODULE`, is about code in another language. */
export function isForeignCode(name: string): boolean {
  return name.split(" ").some((word) => word === "JAVA" || word === "MLE" || word === "LIBRARY");
}

/** From a statement's first word to the last of the keywords that name it. */
export function leadingKeywords(statement: Node, name: string): Span {
  const lastWord = name.slice(name.lastIndexOf(" ") + 1);
  const { firstToken, tokens } = statement;
  return spanning(firstToken, tokens.find(({ value }) => value === lastWord) ?? firstToken);
}
