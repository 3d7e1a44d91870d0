import type { Catalog } from "../../../src/catalog/catalog.js";
import { findIndex, type IndexFacts } from "../../../src/catalog/tables.js";
import { isSameObject, objectName } from "../../../src/catalog/tables/object-names.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { tableStatementOf } from "../../common/subjects.js";

/** The index of this name that a CREATE INDEX has by now put on the table that `name` is about. */
export function existingIndex({ catalog }: RuleContext, name: Node<"Name">): IndexFacts | undefined {
  const table = tableStatementOf(name)?.parts.name;
  const index = table && findIndex(catalog, name);
  if (!index || !isSameObject(index.table, objectName(table))) return undefined;
  if (index.node.parent?.kind !== "Statement") return undefined;
  return catalog.isEarlier(index.definition) || mayRunFirst(index, catalog) ? index : undefined;
}

/** Files need not run in the order of their names. A later one comes first, unless the index replaces a dropped key. */
function mayRunFirst({ name, definition }: IndexFacts, catalog: Catalog): boolean {
  const drops = catalog.definitions(name, "AlterTable").flatMap(({ body }) => body.descendants("DropConstraint"));
  return definition.path !== catalog.currentPath && drops.length === 0;
}

/** GaussDB makes a key only of a unique, ascending index on just the key's columns. */
export function canBecomeKey(index: IndexFacts, key: Node<"Constraint">): boolean {
  const { keys } = index.node.parts;
  const columns = key.parts.columns.map(baseName);
  return (
    index.isUnique &&
    keys.every(({ parts }) => parts.column && parts.direction?.value !== "DESC") &&
    index.columns.toSorted().join() === columns.toSorted().join()
  );
}
