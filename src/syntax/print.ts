import { Token } from "./token.js";
import type { Node, Tree } from "./tree.js";

/** Writes a tree back by walking it from its root. The result is the text that it was read from. */
export function print(tree: Tree): string {
  let printed = "";
  let offset = tree.start;
  const pending: (Node | Token)[] = tree.root ? [tree.root] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next instanceof Token) {
      printed += triviaBetween(tree, offset, next.start) + next.text;
      offset = next.end;
    } else {
      for (const element of elementsOf(next).reverse()) pending.push(element);
    }
  }
  return printed + triviaBetween(tree, offset, tree.end);
}

/** A node's children and its own tokens, in source order. */
export function elementsOf(node: Node): (Node | Token)[] {
  const elements: (Node | Token)[] = [];
  let index = node.tokenStart;
  const takeTokensUpTo = (end: number): void => {
    for (; index < end; index++) elements.push(node.tree.tokens[index] as Token);
  };
  for (const child of node.children) {
    takeTokensUpTo(child.tokenStart);
    elements.push(child);
    index = child.tokenEnd;
  }
  takeTokensUpTo(node.tokenEnd);
  return elements;
}

/** Only blanks, comments and a command's continuation marks are copied, so a token that the tree has lost is missing from the print too. */
function triviaBetween(tree: Tree, start: number, end: number): string {
  // eslint-disable-next-line no-control-regex -- Ctrl-Z ends files written by old Windows tools
  const trivia = tree.source.slice(start, end).match(/[\s\x1a]+|--[^\r\n]*|\/\*[^]*?\*\/|-(?=[ \t]*[\r\n])/g);
  return trivia?.join("") ?? "";
}
