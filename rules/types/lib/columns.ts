import { findFinalTable, type TableFacts } from "../../../src/catalog/tables.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import { columnOf } from "./holders.js";
import type { DataType } from "./type-handlers.js";

export interface TableColumn {
  readonly table: TableFacts;
  readonly name: string;
}

/** The column that has this type, in its table as the whole project leaves it. This reads the whole project. */
export function tableColumnOf(type: DataType, { catalog }: RuleContext): TableColumn | undefined {
  const column = columnOf(type);
  const statement = column?.ancestor("CreateTable", "AlterTable");
  const table = statement && findFinalTable(catalog, statement.parts.name);
  return column && table && { table, name: baseName(column.parts.name) };
}

/** Whether a key or an index needs to compare the column's values. */
export function isKeyColumn({ table, name }: TableColumn): boolean {
  const keys = table.constraints.filter(
    ({ type }) => type === "PRIMARY KEY" || type === "UNIQUE" || type === "FOREIGN KEY",
  );
  return [...keys, ...table.indexes].some(({ columns }) => columns.includes(name));
}
