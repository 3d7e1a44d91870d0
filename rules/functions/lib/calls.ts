import { findRoutine, findType, resolveDeclaration } from "../../../src/catalog/programs.js";
import type { RuleContext } from "../../../src/rule/index.js";
import type { Handler } from "../../../src/rule/rule.js";
import { chainAround } from "../../../src/syntax/chains.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { stringValue } from "../../../src/syntax/literals.js";
import { baseName, fullName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";

export type Call = Node<"Call">;

/** The same handler for each of several names, given with blanks between them. */
export function forEach<Value>(names: string, value: Value): Record<string, Value> {
  return Object.fromEntries([...words(names)].map((name) => [name, value]));
}

export function onCalls(names: string, handler: Handler<Call>): Record<string, Handler<Call>> {
  return forEach(names, handler);
}

/** A name in upper case, without the `SYS.` that may stand before it. */
export function suppliedName(name: Node<"Name">): string {
  const written = fullName(name);
  return written.startsWith("SYS.") ? written.slice("SYS.".length) : written;
}

/** The name of the function that a node calls. Empty for any other node. */
export function calledName(node: Node | undefined): string {
  return node?.kind === "Call" && node.parts.callee.kind === "Name" ? suppliedName(node.parts.callee) : "";
}

/** Whether the callee is the project's own routine, type or variable, named like a built-in function. */
export function isProjectsOwn({ parts: { callee } }: Call, { catalog }: RuleContext): boolean {
  if (callee.kind !== "Name" || callee.firstToken.value === "SYS") return false;
  if (resolveDeclaration(catalog, callee) ?? findRoutine(catalog, callee) ?? findType(catalog, callee)) return true;
  return catalog
    .definitions(baseName(callee), "CreateSynonym")
    .some(({ body }) => baseName(body.parts.name) === fullName(callee));
}

export function stringIn(node: Node | undefined): string | undefined {
  const inner = node && unbracketed(node);
  return inner?.kind === "Literal" && inner.parts.token.kind === "String" ? stringValue(inner.parts.token) : undefined;
}

export function numberIn(node: Node | undefined): number | undefined {
  if (node?.kind === "Unary" && node.parts.operator === "-") {
    const magnitude = numberIn(node.parts.operand);
    return magnitude === undefined ? undefined : -magnitude;
  }
  return node?.kind === "Literal" && node.parts.token.kind === "Number" ? parseFloat(node.text) : undefined;
}

export function isNull(node: Node | undefined): boolean {
  return (node?.kind === "Literal" && node.parts.token.value === "NULL") || stringIn(node) === "";
}

export function optionOf(call: Call | Node<"Cast">, start: string): Node<"Phrase"> | undefined {
  return call.parts.options.find(({ parts }) => parts.name.startsWith(start));
}

/** The clauses of partitions have rules of their own for the functions in them. */
export function isInPartitionClause(node: Node): boolean {
  return chainAround(node).ancestor("Partitioning", "PartitionBound", "PartitionInterval") !== undefined;
}

/** Whether two expressions are written alike, but for blanks, comments and the letter case of words. */
export function isSameText(a: Node, b: Node): boolean {
  const spelling = ({ tokens }: Node): string => tokens.map((token) => token.value || token.text).join(" ");
  return spelling(a) === spelling(b);
}

/** In a grouped query an expression must keep its parts whole, so that they still match those of GROUP BY. */
export function isInGroupedQuery(node: Node): boolean {
  const nearest = chainAround(node).ancestor("Select", "Query");
  const block = nearest?.kind === "Query" ? nearest.parts.body : nearest;
  return block?.kind === "Select" && block.parts.groupBy !== undefined;
}
