import { findIndex, type IndexFacts } from "../../../src/catalog/tables.js";
import { isSameObject, objectName } from "../../../src/catalog/tables/object-names.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { tableStatementOf } from "./subjects.js";

/** The index of this name that a CREATE INDEX has by now put on the table that `name` is about. */
export function existingIndex({ catalog }: RuleContext, name: Node<"Name">): IndexFacts | undefined {
  const table = tableStatementOf(name)?.parts.name;
  const index = table && findIndex(catalog, name);
  if (!index || !isSameObject(index.table, objectName(table))) return undefined;
  const isLaterInFile = index.definition.path === catalog.currentPath && !catalog.isEarlier(index.definition);
  return isLaterInFile || index.node.parent?.kind !== "Statement" ? undefined : index;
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
