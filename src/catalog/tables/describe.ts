import { modifierOf } from "../../syntax/grammar/create-head.js";
import { baseName, qualifierOf } from "../../syntax/names.js";
import type { Node } from "../../syntax/tree.js";
import type { Definition } from "../definition.js";
import type { ColumnFacts, ConstraintFacts, IndexFacts, PartitioningFacts, TableFacts } from "./facts.js";
import { objectName } from "./object-names.js";

/** A table before its columns and constraints are added. */
export function describeTable(node: Node<"CreateTable">, definition: Definition): TableFacts {
  const { name, columns, ofType, partitioning, distribution } = node.parts;
  return {
    name: baseName(name),
    schema: qualifierOf(name),
    node,
    definition,
    formerNames: [],
    columns: [],
    unusedColumns: [],
    constraints: [],
    indexes: [],
    hasAllColumns: columns.length > 0 && !ofType,
    primaryKey: undefined,
    temporary: temporariness(node.parts.head),
    partitioning: partitioning && describePartitioning(partitioning, definition),
    distribution: distribution && {
      node: distribution,
      definition,
      method: distribution.parts.method,
      columns: distribution.parts.columns.map(baseName),
    },
  };
}

function temporariness(head: Node<"CreateHead">): TableFacts["temporary"] {
  if (!modifierOf(head, "TEMPORARY")) return undefined;
  if (modifierOf(head, "GLOBAL")) return "GLOBAL";
  return modifierOf(head, "PRIVATE") ? "PRIVATE" : "LOCAL";
}

export function describeColumn(node: Node<"ColumnDefinition">, definition: Definition): ColumnFacts {
  const { name, type, default: given, identity, virtual } = node.parts;
  return {
    node,
    definition,
    name: baseName(name),
    type,
    default: given?.parts.value,
    isDefaultOnNull: given?.parts.onNull !== undefined,
    isIdentity: identity !== undefined,
    isVirtual: virtual !== undefined,
    isNullable: true,
  };
}

export function describeConstraint(node: Node<"Constraint">, definition: Definition): ConstraintFacts {
  const { name, type, columns, references, condition, states } = node.parts;
  return {
    node,
    definition,
    name: name && baseName(name),
    type,
    columns: (condition ? node.descendants("Name").filter((used) => used !== name) : columns).map(baseName),
    references: references && {
      table: objectName(references.parts.table),
      columns: references.parts.columns.map(baseName),
    },
    isEnabled: !states.some((state) => state.parts.name === "DISABLE"),
  };
}

export function describeIndex(node: Node<"CreateIndex">, definition: Definition): IndexFacts {
  const { head, name, table, keys, partitioning } = node.parts;
  return {
    node,
    definition,
    name: baseName(name),
    table: objectName(table),
    isUnique: modifierOf(head, "UNIQUE") !== undefined,
    isLocal: partitioning?.parts.scope === "LOCAL",
    columns: keys.flatMap(({ parts }) => (parts.column ? [baseName(parts.column)] : [])),
    namesInExpressions: keys.flatMap((key) => (key.parts.column ? [] : key.descendants("Name").map(baseName))),
  };
}

export function describePartitioning(node: Node<"Partitioning">, definition: Definition): PartitioningFacts {
  const { method, columns, subpartitioning } = node.parts;
  return {
    node,
    definition,
    method,
    columns: columns.map(baseName),
    subpartitionColumns: subpartitioning?.parts.columns.map(baseName) ?? [],
  };
}
