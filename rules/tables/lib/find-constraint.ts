import { type ConstraintFacts, findNamedConstraint, findTable } from "../../../src/catalog/tables.js";
import { isMeant } from "../../../src/catalog/tables/changes.js";
import { fitsNameLimit } from "../../../src/rule/generated-names.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { spellName, targetName } from "../../names/lib/spelling.js";
import { tableStatementOf } from "../../common/subjects.js";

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
export function nameOnTarget(
  context: RuleContext,
  constraint: ConstraintFacts,
  reference: Node<"ConstraintReference">,
): string | undefined {
  const { name, type, columns, usingIndex } = constraint.node.parts;
  if (reference.parts.name) return reference.parts.name.text;
  if (name && baseName(name) === constraint.name) return name.text;
  if (constraint.name !== undefined) return spellName(context, constraint.name);
  const table = tableStatementOf(constraint.node)?.parts.name;
  if (!table || usingIndex?.parts.index) return undefined;
  const named = type === "PRIMARY KEY" ? [table] : [table, ...columns];
  const stem = named.map((part) => targetName(context, baseName(part))).join("_");
  const generated = `${stem}_${type === "PRIMARY KEY" ? "pkey" : "key"}`;
  return fitsNameLimit(generated) ? spellName(context, generated) : undefined;
}
