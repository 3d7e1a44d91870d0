import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveType, typeOf, type ValueType } from "../../../src/catalog/expression-types.js";
import { findTable } from "../../../src/catalog/tables.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

const COMPARISONS = new Set(["=", "<>", "<", "<=", ">", ">="]);

/** The type that a value is converted to where it stands: of what it is stored in, or compared with. */
export function expectedType(value: Node, catalog: Catalog): ValueType | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case "Parenthesized":
    case "ExpressionList":
      return parent.parent?.kind === "Values"
        ? insertedType(parent.parent, parent.children.indexOf(value), catalog)
        : expectedType(parent, catalog);
    case "Binary": {
      const { left, operator, right } = parent.parts;
      return COMPARISONS.has(operator) ? typeOf(left === value ? right : left, catalog) : undefined;
    }
    case "In":
    case "Between":
      return typeOf(parent.parts.operand, catalog);
    case "SetItem":
    case "Assignment":
      return typeOf(parent.parts.target, catalog);
    case "InitialValue":
    case "ColumnDefault":
      return declaredType(parent.parent, catalog);
    default:
      return undefined;
  }
}

function declaredType(owner: Node | undefined, catalog: Catalog): ValueType | undefined {
  const isTyped =
    owner?.kind === "ColumnDefinition" || owner?.kind === "VariableDeclaration" || owner?.kind === "Parameter";
  return isTyped && owner.parts.type ? resolveType(owner.parts.type, catalog) : undefined;
}

function insertedType({ parent }: Node<"Values">, position: number, catalog: Catalog): ValueType | undefined {
  if (parent?.kind !== "Insert" && parent?.kind !== "InsertInto") return undefined;
  const { target, columns } = parent.parts;
  const table = target.parts.source.kind === "Name" ? findTable(catalog, target.parts.source) : undefined;
  if (!table || (!columns && !table.hasAllColumns)) return undefined;
  const listed = columns?.parts.names[position];
  const column = listed ? table.columns.find(({ name }) => name === baseName(listed)) : table.columns[position];
  return column?.type && resolveType(column.type, catalog);
}
