import { baseName } from "../../syntax/names.js";
import type { Node } from "../../syntax/tree.js";
import type { Catalog } from "../catalog.js";
import type { Definition } from "../definition.js";
import { isMeant } from "./changes.js";
import { describeConstraint } from "./describe.js";
import type { ConstraintFacts, Named } from "./facts.js";
import { objectName, refersTo } from "./object-names.js";

type TableDefinition = Definition<"CreateTable"> | Definition<"AlterTable">;

/**
 * The constraint that was last given this name on a table, or else the one that a later file gives it. It does not need
 * the table's definition, which a project of migrations often lacks, but neither does it follow a rename.
 */
export function findNamedConstraint(catalog: Catalog, table: Named, name: Node<"Name">): ConstraintFacts | undefined {
  const stored = baseName(name);
  const found = statementsAbout(catalog, table, stored).flatMap((definition) =>
    definition.body
      .descendants("Constraint")
      .filter(({ parts }) => parts.name && baseName(parts.name) === stored)
      .map((node) => describeConstraint(node, definition)),
  );
  return (
    found.findLast(({ definition }) => catalog.isEarlier(definition)) ??
    found.find(({ definition }) => definition.path !== catalog.currentPath)
  );
}

/** Every ENABLE, DISABLE or MODIFY of a constraint in the project, in order. */
export function changesTo(
  catalog: Catalog,
  table: Named,
  constraint: Pick<ConstraintFacts, "name" | "type" | "columns">,
): { definition: Definition; node: Node<"ModifyConstraint"> }[] {
  return statementsAbout(catalog, table, objectName(table).name).flatMap((definition) =>
    definition.body
      .descendants("ModifyConstraint")
      .filter((node) => isMeant(constraint, node.parts.constraint))
      .map((node) => ({ definition, node })),
  );
}

function statementsAbout(catalog: Catalog, table: Named, filedUnder: string): TableDefinition[] {
  const wanted = objectName(table);
  return catalog
    .definitions(filedUnder, "CreateTable", "AlterTable")
    .filter((definition) => refersTo(definition.body.parts.name, wanted));
}
