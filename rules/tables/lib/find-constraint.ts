import { type ConstraintFacts, findNamedConstraint, findTable } from "../../../src/catalog/tables.js";
import { isMeant } from "../../../src/catalog/tables/changes.js";
import { fitsNameLimit } from "../../../src/rule/generated-names.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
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

/** What GaussDB calls a constraint. It names an unnamed key after its table and columns, as they were then called. */
export function nameOnTarget(constraint: ConstraintFacts, reference: Node<"ConstraintReference">): string | undefined {
  const { name, type, columns, usingIndex } = constraint.node.parts;
  if (reference.parts.name) return reference.parts.name.text;
  if (name) return baseName(name) === constraint.name ? name.text : `"${constraint.name}"`;
  const table = tableStatementOf(constraint.node)?.parts.name;
  if (!table || usingIndex?.parts.index || usingIndex?.parts.definition) return undefined;
  const parts = type === "PRIMARY KEY" ? [baseName(table), "PKEY"] : [baseName(table), ...columns.map(baseName), "KEY"];
  const generated = parts.join("_");
  return /^[A-Z][A-Z\d_$]*$/.test(generated) && fitsNameLimit(generated) ? generated.toLowerCase() : undefined;
}
