import { type Span, spanning } from "../source/span.js";
import type { Token } from "../syntax/token.js";
import type { Node } from "../syntax/tree.js";
import type { RuleContext } from "./context.js";
import { type Edit, inCaseOf, insertAfter } from "./edits.js";

/** A comment that holds `text` and names the rule. GaussDB nests comments and Oracle does not, so inner ones are opened up. */
export function commentHolding(context: RuleContext, text: string): string {
  const inert = text.replace(/\/(?=\*)|\*(?=\/)/g, "$& ");
  return `/* gaussdb-lint ${context.rule.id}: ${inert} */`;
}

/** Turns the tokens from `first` to `last` into a comment. The caller sees to it that valid SQL is left. */
export function commentOutTokens(context: RuleContext, first: Token, last: Token = first): Edit {
  return discard(context, first.source, spanning(first, last));
}

/**
 * Turns a node into a comment. A statement or declaration takes its terminator along, and a statement in a block
 * leaves `NULL;` so that no block is left empty.
 */
export function commentOut(context: RuleContext, node: Node): Edit {
  const { parent } = node;
  if (node.kind === "PlsqlStatement") return commentOut(context, node.parts.body);
  if (parent?.kind === "Statement" || parent?.kind === "Declaration") {
    return discard(context, node.tree.source, parent);
  }
  if (parent?.kind !== "PlsqlStatement") return discard(context, node.tree.source, node);
  const comment = discard(context, node.tree.source, spanning(node, parent));
  return { ...comment, text: `${inCaseOf(node.firstToken, "NULL")}; ${comment.text}` };
}

/** Turns one item of a list into a comment, with the comma beside it. The list must have another item. */
export function commentOutItem(context: RuleContext, item: Node): Edit[] {
  const { tokenBefore: before, tokenAfter: after, tree } = item;
  const comment = discard(context, tree.source, item);
  if (after?.value === "," && after.start === item.end && before?.value !== ",") {
    return [discard(context, tree.source, spanning(item, after))];
  }
  if (before?.value === ",") return [{ start: before.start, end: before.end, text: "" }, comment];
  return after?.value === "," ? [comment, { start: after.start, end: after.end, text: "" }] : [comment];
}

/**
 * For a conversion whose result looks like its input, such as a widened length: leaves a mark after the token, by
 * which `isMarked` knows not to convert it again.
 */
export function markAfter(context: RuleContext, token: Token): Edit {
  return insertAfter(token, ` ${markOf(context)}`);
}

export function markOf(context: RuleContext): string {
  return `/* gaussdb-lint ${context.rule.id} */`;
}

export function isMarked(context: RuleContext, token: Token): boolean {
  const marks = /(?:\s*\/\*[^]*?\*\/)+/y;
  marks.lastIndex = token.end;
  return marks.exec(token.source)?.[0].includes(markOf(context)) ?? false;
}

function discard(context: RuleContext, source: string, { start, end }: Span): Edit {
  return { start, end, text: commentHolding(context, source.slice(start, end)), discards: true };
}
