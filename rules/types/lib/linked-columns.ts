import type { Catalog } from "../../../src/catalog/catalog.js";
import { findFinalTable, foreignKeysTo, type ObjectName } from "../../../src/catalog/tables.js";
import type { TableColumn } from "./columns.js";

/** The columns that foreign keys tie to this one, directly or through others. Those of unknown tables are left out. */
export function linkedColumns(start: TableColumn, catalog: Catalog): TableColumn[] {
  const keyOf = ({ table, name }: TableColumn): string => `${table.schema}.${table.name}.${name}`;
  const found = new Map([[keyOf(start), start]]);
  for (const column of found.values()) {
    for (const next of [...parentsOf(column, catalog), ...childrenOf(column, catalog)]) {
      if (!found.has(keyOf(next))) found.set(keyOf(next), next);
    }
  }
  return [...found.values()].slice(1);
}

function parentsOf({ table, name }: TableColumn, catalog: Catalog): TableColumn[] {
  return table.constraints.flatMap(({ columns, references }) => {
    if (!references || !columns.includes(name)) return [];
    const parent = findFinalTable(catalog, references.table);
    const referenced = references.columns.length > 0 ? references.columns : parent?.primaryKey?.columns;
    return columnIn(references.table, referenced?.[columns.indexOf(name)], catalog);
  });
}

function childrenOf({ table, name }: TableColumn, catalog: Catalog): TableColumn[] {
  const isInKey = table.constraints.some(
    ({ type, columns }) => (type === "PRIMARY KEY" || type === "UNIQUE") && columns.includes(name),
  );
  if (!isInKey) return [];
  return foreignKeysTo(catalog, table).flatMap(({ table: child, columns, references }) => {
    const referenced = references?.columns.length ? references.columns : (table.primaryKey?.columns ?? []);
    return columnIn(child, columns[referenced.indexOf(name)], catalog);
  });
}

function columnIn(tableName: ObjectName, name: string | undefined, catalog: Catalog): TableColumn[] {
  if (name === undefined) return [];
  const table = findFinalTable(catalog, tableName);
  return table ? [{ table, name }] : [];
}
