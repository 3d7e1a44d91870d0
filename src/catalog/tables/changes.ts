import { baseName } from "../../syntax/names.js";
import type { Elements, TableAction } from "../../syntax/nodes/tables.js";
import type { Node } from "../../syntax/tree.js";
import type { Definition } from "../definition.js";
import { describeColumn, describeConstraint, describePartitioning } from "./describe.js";
import type { ConstraintFacts, TableFacts, TableState } from "./facts.js";

export function addElements(table: TableState, { elements }: Elements, definition: Definition): void {
  const names = new Set(table.columns.map(({ name }) => name));
  for (const element of elements) {
    if (element.kind === "Constraint") addConstraint(table, element, definition);
    if (element.kind !== "ColumnDefinition") continue;
    const column = describeColumn(element, definition);
    // Migrations that guard against running twice add the same column more than once.
    if (names.has(column.name)) continue;
    names.add(column.name);
    table.columns.push(column);
    for (const constraint of element.parts.constraints) addConstraint(table, constraint, definition);
  }
}

export function applyAction(table: TableState, action: TableAction, definition: Definition): void {
  switch (action.kind) {
    case "AddElements":
      return addElements(table, action.parts, definition);
    case "ModifyColumns":
      return action.parts.columns.forEach((column) => modifyColumn(table, column, definition));
    case "AlterColumn":
      return alterColumn(table, action);
    case "SetUnused":
      table.unusedColumns.push(...action.parts.columns.map(baseName));
      return dropColumns(table, action.parts.columns.map(baseName));
    case "DropColumns":
      table.unusedColumns = [];
      return dropColumns(table, action.parts.columns.map(baseName));
    case "DropUnusedColumns":
      table.unusedColumns = [];
      return;
    case "RenameColumn":
      return renameColumn(table, baseName(action.parts.from), baseName(action.parts.to));
    case "RenameConstraint":
      return renameConstraint(table, baseName(action.parts.from), baseName(action.parts.to));
    case "DropConstraint":
      table.constraints = table.constraints.filter((constraint) => !isMeant(constraint, action.parts.constraint));
      return;
    case "ModifyConstraint":
      return modifyConstraint(table, action);
    case "ModifyPartitioning":
      table.partitioning = describePartitioning(action.parts.partitioning, definition);
  }
}

/** Fills in what follows from the constraints, once all changes are made. */
export function settle(table: TableFacts): TableFacts {
  const required = new Set<string>();
  for (const { type, isEnabled, columns } of table.constraints) {
    if (isEnabled && (type === "NOT NULL" || type === "PRIMARY KEY")) for (const name of columns) required.add(name);
  }
  for (const column of table.columns) {
    column.isNullable &&= !column.isIdentity && !column.isDefaultOnNull && !required.has(column.name);
  }
  table.primaryKey = table.constraints.find(({ type }) => type === "PRIMARY KEY");
  return table;
}

function addConstraint(table: TableState, node: Node<"Constraint">, definition: Definition): void {
  const constraint = describeConstraint(node, definition);
  if (constraint.type === "NULL") return allowNull(table, constraint.columns[0]);
  const indexName = node.parts.usingIndex?.parts.index;
  if (indexName && constraint.columns.length === 0) {
    constraint.columns = table.indexes.find(({ name }) => name === baseName(indexName))?.columns ?? [];
  }
  if (constraint.name !== undefined)
    table.constraints = table.constraints.filter(({ name }) => name !== constraint.name);
  table.constraints.push(constraint);
}

function allowNull(table: TableState, column: string | undefined): void {
  table.constraints = table.constraints.filter(({ type, columns }) => type !== "NOT NULL" || columns[0] !== column);
}

function modifyColumn(table: TableState, node: Node<"ColumnDefinition">, definition: Definition): void {
  const change = describeColumn(node, definition);
  for (const constraint of node.parts.constraints) addConstraint(table, constraint, definition);
  const column = table.columns.find(({ name }) => name === change.name);
  if (!column) return;
  // Reports about a column are mostly about its type, so the origin follows that.
  if (change.type) Object.assign(column, { type: change.type, node, definition });
  if (change.default) Object.assign(column, { default: change.default, isDefaultOnNull: change.isDefaultOnNull });
  if (node.parts.options.some((option) => option.parts.name === "DROP IDENTITY")) column.isIdentity = false;
}

function alterColumn(table: TableState, { parts }: Node<"AlterColumn">): void {
  const column = table.columns.find(({ name }) => name === baseName(parts.name));
  if (!column) return;
  if (parts.change === "TYPE") column.type = parts.type;
  else if (parts.change === "SET DEFAULT" || parts.change === "DROP DEFAULT") column.default = parts.value;
  else column.isNullable = parts.change === "DROP NOT NULL";
  if (parts.change === "DROP NOT NULL") allowNull(table, column.name);
}

/** A column takes its constraints and indexes with it. */
function dropColumns(table: TableState, dropped: string[]): void {
  const survives = (...columns: string[]): boolean => !columns.some((column) => dropped.includes(column));
  table.columns = table.columns.filter(({ name }) => survives(name));
  table.constraints = table.constraints.filter(({ columns }) => survives(...columns));
  table.indexes = table.indexes.filter((index) => survives(...index.columns, ...index.namesInExpressions));
}

function renameColumn(table: TableState, from: string, to: string): void {
  const renamed = (name: string): string => (name === from ? to : name);
  const { columns, constraints, indexes, partitioning } = table;
  for (const column of columns) column.name = renamed(column.name);
  for (const user of [...constraints, ...indexes, partitioning, table.distribution]) {
    if (user) user.columns = user.columns.map(renamed);
  }
  for (const index of indexes) index.namesInExpressions = index.namesInExpressions.map(renamed);
  if (partitioning) partitioning.subpartitionColumns = partitioning.subpartitionColumns.map(renamed);
}

function renameConstraint(table: TableState, from: string, to: string): void {
  const constraint = table.constraints.find(({ name }) => name === from);
  if (constraint) constraint.name = to;
}

export function modifyConstraint(table: TableState, { parts }: Node<"ModifyConstraint">): void {
  const constraint = table.constraints.find((candidate) => isMeant(candidate, parts.constraint));
  const state = parts.states.findLast(({ parts }) => parts.name === "ENABLE" || parts.name === "DISABLE");
  if (constraint && state) constraint.isEnabled = state.parts.name === "ENABLE";
}

export function isMeant(
  constraint: Pick<ConstraintFacts, "name" | "type" | "columns">,
  { parts }: Node<"ConstraintReference">,
): boolean {
  if (parts.name) return constraint.name === baseName(parts.name);
  if (constraint.type !== parts.type) return false;
  return parts.type === "PRIMARY KEY" || parts.columns.map(baseName).join() === constraint.columns.join();
}
