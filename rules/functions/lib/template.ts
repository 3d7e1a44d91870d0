import { type Conversion, type Edit, inCaseOf, Refusal, refuse, type RuleContext } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";
import { createHelpers, type Helper } from "./helpers.js";
import { isRepeatable, positionalBinds } from "./purity.js";

/** Text that takes the letter case of the code around it, but for the strings in it. */
interface Keywords {
  readonly keywords: string;
}

/** A string is written exactly as it is, and a node as it stands in the source. */
type Piece = Keywords | string | Node | Helper;

/** New code made of the old code's nodes. */
export type Template = readonly Piece[];

export function sql(texts: TemplateStringsArray, ...values: (Piece | Template)[]): Template {
  return texts.flatMap((keywords, index) => [{ keywords }, values[index] ?? []].flat());
}

export function keywords(text: string): Template {
  return [{ keywords: text }];
}

export function joined(items: readonly (Piece | Template)[], separator: string): Template {
  return items.flatMap((item, index) => [index > 0 ? keywords(separator) : [], item].flat());
}

const SELF_CONTAINED = [
  "Name",
  "Literal",
  "TypedLiteral",
  "ValueKeyword",
  "Bind",
  "Call",
  "Member",
  "Parenthesized",
  "Subquery",
  "Cast",
  "Extract",
  "Trim",
  "OuterJoinOperand",
];

/** A node that is to stand beside an operator, in brackets if it needs them. */
export function operand(node: Node): Template {
  return SELF_CONTAINED.includes(node.kind) ? [node] : ["(", node, ")"];
}

const DELIMITING = [
  "SelectItem",
  "Call",
  "Assignment",
  "Return",
  "SetItem",
  "ExpressionList",
  "Parenthesized",
  "InitialValue",
  "NamedArgument",
  "OrderItem",
  "Where",
];

/**
 * A result with operators or a CASE at its top, in brackets unless it stands alone. PL/SQL on GaussDB ends a condition
 * at the first THEN outside brackets.
 */
export function compound(place: Node, template: Template): Template {
  return DELIMITING.includes(place.parent?.kind ?? "") ? template : ["(", ...template, ")"];
}

/**
 * The edits that turn a node into a template. Nodes that keep their order stay where they are, so that they can be
 * converted too, and no comment is lost.
 */
export function rewrite(node: Node, template: Template, context: RuleContext): Conversion {
  const used = template.filter(isNode);
  const repeated = used.find((piece, index) => used.indexOf(piece) !== index && !isRepeatable(piece, context.catalog));
  if (repeated) return refuse("that would evaluate an argument twice; put its value in a variable or an inline view");
  if (!keepsBinds(node, used, context))
    return refuse("that would change the order or the number of its bind variables");

  const creations = createHelpers(node, template.filter(isHelper), context);
  if (creations instanceof Refusal) return creations;

  const edits: Edit[] = [...creations];
  let from = node.tokenStart;
  let text = "";
  for (const piece of template) {
    if (isNode(piece) && piece.tokenStart >= from) {
      edits.push(replaceGap(node, from, piece.tokenStart, text, used));
      from = piece.tokenEnd;
      text = "";
    } else text += textOf(piece, node.firstToken);
  }
  const touchesNextWord = node.tokenAfter?.start === node.end && node.tokenAfter.kind !== "Symbol";
  edits.push(replaceGap(node, from, node.tokenEnd, touchesNextWord ? `${text} ` : text, used));
  return edits.filter((edit) => edit.text !== node.tree.source.slice(edit.start, edit.end));
}

function isNode(piece: Piece): piece is Node {
  return typeof piece !== "string" && "kind" in piece;
}

function isHelper(piece: Piece): piece is Helper {
  return typeof piece !== "string" && "signature" in piece;
}

function textOf(piece: Piece, model: Token): string {
  if (typeof piece === "string") return piece;
  if (isNode(piece)) return piece.text;
  if (isHelper(piece)) return piece.name;
  return piece.keywords.replace(/'[^']*'|[^']+/g, (part) => (part.startsWith("'") ? part : inCaseOf(model, part)));
}

function keepsBinds(node: Node, used: readonly Node[], { isDynamic }: RuleContext): boolean {
  const before = positionalBinds(node, isDynamic);
  if (before.length === 0) return true;
  const after = used.flatMap((piece) => positionalBinds(piece, isDynamic));
  return after.length === before.length && after.every((bind, index) => bind === before[index]);
}

/** Replaces the node's tokens `[from, to)` and the space around them. Comments and line breaks there stay. */
function replaceGap(node: Node, from: number, to: number, text: string, used: readonly Node[]): Edit {
  const { tokens, source } = node.tree;
  const endBefore = (index: number): number =>
    index > node.tokenStart ? (tokens[index - 1] as Token).end : node.start;
  const startOf = (index: number): number => (index < node.tokenEnd ? (tokens[index] as Token).start : node.end);
  let kept = "";
  for (let index = from; index <= to; index++) {
    const space = { start: endBefore(index), end: startOf(index) };
    const written = source.slice(space.start, space.end);
    const isKept = written.trim() !== "" || (index === to && written.includes("\n"));
    if (isKept && !used.some((piece) => contains(piece, space))) kept += written;
  }
  const replacement = kept === "" ? text : text.trimEnd() + (/^\s/.test(kept) ? kept : ` ${kept}`);
  return { start: endBefore(from), end: startOf(to), text: replacement };
}
