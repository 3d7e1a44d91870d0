import { findTable, type TableFacts } from "../../../src/catalog/tables.js";
import type { RuleContext } from "../../../src/rule/index.js";
import type { Visitor } from "../../../src/rule/rule.js";
import type { Node } from "../../../src/syntax/tree.js";

/** The columns that an UPDATE or a MERGE sets in a table that the project defines. */
export interface Assignments {
  readonly statement: Node<"Update" | "Merge">;
  readonly table: TableFacts;
  readonly columns: readonly Node<"Name">[];
}

export function onAssignments(check: (assignments: Assignments, context: RuleContext) => void): Visitor {
  const visit = (
    statement: Assignments["statement"],
    set: Node<"SetClause"> | undefined,
    context: RuleContext,
  ): void => {
    const { source } = statement.parts.target.parts;
    const table = set && source.kind === "Name" ? findTable(context.catalog, source) : undefined;
    if (set && table) check({ statement, table, columns: set.parts.items.flatMap(columnsSetBy) }, context);
  };
  return {
    Update: (update, context) => visit(update, update.parts.set, context),
    Merge: (merge, context) => visit(merge, merge.parts.update?.parts.set, context),
  };
}

function columnsSetBy(item: Node<"SetItem" | "SetRow">): Node<"Name">[] {
  if (item.kind === "SetRow") return [];
  const { target } = item.parts;
  return target.kind === "Name" ? [target] : target.descendants("Name");
}
