import { commentOut, commentOutTokens, type Edit, replace, type RuleContext } from "../../src/rule/index.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";

const ALTERATIONS = ["AlterTable", "AlterIndex", "AlterView", "AlterMaterializedView"] as const;

/**
 * Comments out adjacent clauses, constraints or actions, and whatever would be left empty without them, up to the whole
 * statement. `alsoGoes` says which of their neighbours other findings take away.
 */
export function commentOutParts(
  context: RuleContext,
  parts: readonly Node[],
  alsoGoes: (neighbour: Node) => boolean = () => false,
): Edit[] {
  const [first] = parts;
  const last = parts.at(-1);
  if (!first?.parent || !last) return [];
  const { parent } = first;
  const essentials = essentialPartsOf(parent);
  if (essentials.includes(first) && essentials.every((part) => parts.includes(part) || alsoGoes(part))) {
    return isAlteration(parent) ? [commentOut(context, parent)] : commentOutParts(context, [parent], alsoGoes);
  }
  const comment = commentOutTokens(context, first.firstToken, last.lastToken);
  return [comment, ...removeSeparator(first, last), ...exclusively(first)];
}

/**
 * An edit that changes nothing, and that keeps other conversions which make it out of the same pass. Without it, two of
 * them could each take away one of an ALTER statement's two actions.
 */
export function exclusively(part: Node): Edit[] {
  const statement = isAlteration(part) ? part : part.ancestor(...ALTERATIONS);
  const keyword = statement?.tree.tokens[statement.tokenStart + 1];
  return keyword ? [replace(keyword, keyword.text)] : [];
}

/** A comma after the code that precedes `node`, and after any block comment that marks that code. */
export function commaBefore(node: Node): Edit {
  const codeEnd = node.tokenBefore?.end ?? node.start;
  const gap = node.tree.source.slice(codeEnd, node.start);
  const offset = gap.includes("--") ? codeEnd : codeEnd + gap.trimEnd().length;
  return { start: offset, end: offset, text: gap === "" ? ", " : "," };
}

function isAlteration(node: Node): node is Node<(typeof ALTERATIONS)[number]> {
  return (ALTERATIONS as readonly string[]).includes(node.kind);
}

/** The parts of which a node needs at least one. */
function essentialPartsOf(node: Node): readonly Node[] {
  if (isAlteration(node)) return node.parts.actions;
  if (node.kind === "AddElements" || node.kind === "ModifyColumns") return node.parts.elements;
  if (node.kind === "ColumnDefinition" && node.parent?.kind === "ModifyColumns") return node.children.slice(1);
  if (node.kind === "PartitionAction" && ["MOVE", "MODIFY"].includes(node.parts.verb.value)) return node.parts.options;
  return [];
}

/** Oracle lets some items follow each other with no comma, and then the one comma beside them has to stay. */
function removeSeparator(first: Node, last: Node): Edit[] {
  const list = listAround(first);
  if (!list.includes(first)) return [];
  const before = first.tokenBefore?.value === "," ? first.tokenBefore : undefined;
  const after = last.tokenAfter?.value === "," ? last.tokenAfter : undefined;
  const comma = list[0] === first ? after : (after ?? list.at(-1) === last) ? before : undefined;
  return comma ? [replace(comma, "")] : [];
}

function listAround({ parent }: Node): readonly Node[] {
  if (!parent) return [];
  if (isAlteration(parent)) return parent.parts.actions;
  return "elements" in parent.parts ? parent.parts.elements : [];
}

/** The token after which a table's clauses begin: the bracket that closes its columns, or else its name. */
export function headOfClauses({ parts }: Node<"CreateTable">): Token {
  return parts.elements.at(-1)?.tokenAfter ?? (parts.ofType ?? parts.name).lastToken;
}
