import { type ColumnFacts, findTable, isSameName } from "../../../src/catalog/tables.js";
import { inCaseOf, type RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { tableStatementOf } from "../../common/subjects.js";

/** A column as it was before the ALTER TABLE that names it here. */
export function knownColumn({ catalog }: RuleContext, name: Node<"Name">): ColumnFacts | undefined {
  const table = tableStatementOf(name)?.parts.name;
  const stored = baseName(name);
  return table && findTable(catalog, table)?.columns.find((column) => isSameName(stored, column.name));
}

export function isModified(column: Node<"ColumnDefinition">): boolean {
  return column.parent?.kind === "ModifyColumns";
}

/** The NOT NULL that an identity or DEFAULT ON NULL implies, with a blank before it, unless the column says so itself. */
export function impliedNotNull(column: Node<"ColumnDefinition">, clause: Node): string {
  const isRequired = column.parts.constraints.some(({ parts }) => parts.type === "NOT NULL");
  return isRequired ? "" : inCaseOf(clause.firstToken, " NOT NULL");
}
