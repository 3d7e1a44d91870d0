import type { Span, TextEdit } from "../source/span.js";
import type { Token } from "../syntax/token.js";

/**
 * Write `\n` for a new line: the engine turns it into the file's own line end. When the edits of two findings overlap
 * or touch, the wider is made first, and the other rule sees the result in the next pass.
 */
export interface Edit extends TextEdit {
  /** The code in the span no longer runs, so other findings inside it are dropped. */
  readonly discards?: boolean;
  /**
   * The code in the span is not compiled under the present flags. Findings inside it stay, but are never errors and are
   * not converted. Such edits have a pass to themselves, so that other rules convert a tree without directives.
   */
  readonly disables?: boolean;
  /** It changes what the rest of the statement means, so its finding waits until only `comesLast` edits are left. */
  readonly waits?: boolean;
  /**
   * A new spelling of a name, which the catalog does not know. Such edits are made when no others are left, and no rule
   * sees their result.
   */
  readonly comesLast?: boolean;
  /** An insertion that may share its place with others like it. */
  readonly stacks?: boolean;
  /** A statement that is left out where an earlier conversion in the file has added the same. */
  readonly once?: boolean;
}

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.end, text };
}

export function insertBefore(span: Span, text: string): Edit {
  return { start: span.start, end: span.start, text };
}

export function insertAfter(span: Span, text: string): Edit {
  return { start: span.end, end: span.end, text };
}

/** Keywords in lower case where `model` is written so, and as given otherwise. */
export function inCaseOf(model: Token, keywords: string): string {
  const written = model.text;
  const isLowerCase = written === written.toLowerCase() && written !== written.toUpperCase();
  return isLowerCase ? keywords.toLowerCase() : keywords;
}

/** Deletes the tokens from `first` to `last`, and the blanks beside them. Comments between them stay. */
export function removeTokens(first: Token, last: Token, tokens: readonly Token[]): Edit {
  const { source } = first;
  let start = first.start;
  let end = last.end;
  while (isBlank(source[start - 1])) start--;
  const followsCode = start > 0 && !/[\r\n(]/.test(source[start - 1] ?? "");
  if (!followsCode) {
    start = first.start;
    while (isBlank(source[end])) end++;
  }
  const wouldJoinNeighbours = followsCode && /[^\s,;)]/.test(source[end] ?? " ");
  const text = commentsBetween(first, last, tokens) + (wouldJoinNeighbours ? " " : "");
  return { start, end, text, discards: true };
}

/** Replaces the tokens from `first` to `last`. Comments between them follow the new text. */
export function replaceTokens(first: Token, last: Token, tokens: readonly Token[], text: string): Edit {
  return { start: first.start, end: last.end, text: text + commentsBetween(first, last, tokens) };
}

/** What these two need of a node. */
interface TokenRun {
  readonly firstToken: Token;
  readonly lastToken: Token;
  readonly tree: { readonly tokens: readonly Token[] };
}

/** Deletes a node, keeping the comments inside it. */
export function removeNode(node: TokenRun): Edit {
  return removeTokens(node.firstToken, node.lastToken, node.tree.tokens);
}

export function removeToken(token: Token): Edit {
  return removeTokens(token, token, []);
}

/** Replaces a node with text that copies nothing from it, keeping the comments inside it. */
export function replaceNode(node: TokenRun, text: string): Edit {
  return replaceTokens(node.firstToken, node.lastToken, node.tree.tokens, text);
}

function commentsBetween(first: Token, last: Token, tokens: readonly Token[]): string {
  let comments = "";
  for (let index = first.index; index < last.index; index++) {
    const gap = first.source.slice(tokens[index]?.end, tokens[index + 1]?.start);
    if (gap.trim() !== "") comments += gap.startsWith(" ") ? gap : ` ${gap}`;
  }
  return comments;
}

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}
