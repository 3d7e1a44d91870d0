import type { ColumnFacts, TableFacts } from "../../../src/catalog/tables.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

export function referencedNames(table: TableFacts, { parts: { columns } }: Node<"References">): readonly string[] {
  return columns.length > 0 ? columns.map(baseName) : (table.primaryKey?.columns ?? []);
}

/** The column of `table` that a foreign key's column at this position refers to. */
export function referencedColumn(
  table: TableFacts,
  references: Node<"References">,
  position: number,
): ColumnFacts | undefined {
  const name = referencedNames(table, references)[position];
  return table.columns.find((column) => column.name === name);
}
