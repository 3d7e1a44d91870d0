import { type ConstraintFacts, findNamedConstraint, findTable } from "../../../src/catalog/tables.js";
import { isMeant } from "../../../src/catalog/tables/changes.js";
import type { RuleContext } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { tableStatementOf } from "./subjects.js";

/** The constraint that a DROP, ENABLE, DISABLE or MODIFY is about. */
export function constraintMeant(
  { catalog }: RuleContext,
  reference: Node<"ConstraintReference">,
): ConstraintFacts | undefined {
  const table = tableStatementOf(reference)?.parts.name;
  if (!table) return undefined;
  const { name } = reference.parts;
  return (
    findTable(catalog, table)?.constraints.find((constraint) => isMeant(constraint, reference)) ??
    (name && findNamedConstraint(catalog, table, name))
  );
}

/** Whether `DROP CONSTRAINT` already says IF EXISTS. */
export function isConditional(reference: Node<"ConstraintReference">): boolean {
  return reference.children.some(({ kind }) => kind === "ExistenceCondition");
}
