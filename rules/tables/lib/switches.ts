import { changesTo, type ConstraintFacts } from "../../../src/catalog/tables.js";
import { inCaseOf, type RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { CONSTRAINT_STATES } from "../../../src/target/capabilities/tables.js";
import { stateNamed } from "../../common/constraints.js";
import { tableStatementOf } from "../../common/subjects.js";

type Switch = Node<"ModifyConstraint">;
type Identified = Pick<ConstraintFacts, "name" | "type" | "columns">;

export function identify({ parts: { name, type, columns } }: Node<"Constraint">): Identified {
  return { name: name && baseName(name), type, columns: columns.map(baseName) };
}

/** Whether a later statement, or another file, enables the constraint that `node` disables. */
export function isEnabledAgain(node: Node, constraint: Identified, { catalog }: RuleContext): boolean {
  const table = tableStatementOf(node)?.parts.name;
  if (!table) return false;
  return changesTo(catalog, table, constraint).some(
    ({ definition, node: change }) =>
      stateNamed(change, "ENABLE") && (definition.path !== catalog.currentPath || !catalog.isEarlier(definition)),
  );
}

export function isEverDisabled(node: Node, constraint: ConstraintFacts, { catalog }: RuleContext): boolean {
  const table = tableStatementOf(node)?.parts.name;
  if (!constraint.isEnabled || stateNamed(constraint.node, "DISABLE")) return true;
  return !!table && changesTo(catalog, table, constraint).some((change) => stateNamed(change.node, "DISABLE"));
}

/** `ENABLE CONSTRAINT name` or `DISABLE CONSTRAINT name` in ALTER TABLE, on a target whose grammar has it. */
export function isReadByTarget(action: Switch, { target }: RuleContext): boolean {
  const { verb, constraint } = action.parts;
  const isBare = verb.value !== "MODIFY" && constraint.parts.name && constraint.tokenEnd === action.tokenEnd;
  return !!isBare && action.parent?.kind === "AlterTable" && target.has(CONSTRAINT_STATES);
}

/** DISABLE VALIDATE keeps the rows as they are by refusing every change. */
export function freezesTable(node: Node<"Constraint" | "ModifyConstraint">): boolean {
  return !!stateNamed(node, "DISABLE") && !!stateNamed(node, "VALIDATE");
}

/** The action that takes a constraint away, for a DISABLE. */
export function removalOf(action: Switch, constraint: ConstraintFacts | undefined, name: string): string {
  const keywords = (text: string): string => inCaseOf(action.firstToken, text);
  if (constraint?.type === "NOT NULL") return nullability(action, constraint, "NULL");
  const cascades = action.parts.options.some(({ parts }) => parts.name === "CASCADE");
  return `${keywords("DROP CONSTRAINT IF EXISTS")} ${name}${cascades ? keywords(" CASCADE") : ""}`;
}

/** GaussDB keeps no name for a NOT NULL, so it is switched by its column. */
export function nullability(action: Node, constraint: ConstraintFacts, state: "NULL" | "NOT NULL"): string {
  const [written] = constraint.node.parts.columns;
  const [current = ""] = constraint.columns;
  const column = written && baseName(written) === current ? written.text : `"${current}"`;
  return `${inCaseOf(action.firstToken, "MODIFY")} ${column} ${inCaseOf(action.firstToken, state)}`;
}
