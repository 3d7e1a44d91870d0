import type { Catalog } from "../../../src/catalog/catalog.js";
import { findTable } from "../../../src/catalog/tables.js";
import { stringValue } from "../../../src/syntax/literals.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type CharacterSet, fewestBytes } from "../../../src/target/character-sets.js";
import { CHARACTER_TYPES, lengthInBytes } from "./character-lengths.js";

const OUTSIDE_ASCII = /[\u0080-\uffff]/;

export interface OverlongString {
  readonly literal: Node<"Literal">;
  readonly bytes: number;
  readonly column: string;
  readonly room: number;
}

/** The strings of an INSERT that have few enough characters for their columns, but too many bytes. */
export function overlongStrings(insert: Node<"Insert">, set: CharacterSet, catalog: Catalog): OverlongString[] {
  const { target, columns, source } = insert.parts;
  const tableName = target.parts.source;
  if (source.kind !== "Values" || tableName.kind !== "Name" || !OUTSIDE_ASCII.test(source.text)) return [];
  const table = findTable(catalog, tableName);
  if (!table || (!columns && !table.hasAllColumns)) return [];
  const names = columns?.parts.names.map(baseName) ?? table.columns.map(({ name }) => name);

  const check = (literal: Node, position: number): OverlongString[] => {
    if (literal.kind !== "Literal" || literal.parts.token.kind !== "String") return [];
    const column = table.columns.find(({ name }) => name === names[position]);
    const type = column?.type;
    const room =
      type?.kind === "DataType" && CHARACTER_TYPES.includes(type.parts.name) ? lengthInBytes(type) : undefined;
    if (!column || room === undefined) return [];
    // GaussDB drops the blanks that do not fit.
    const text = stringValue(literal.parts.token).trimEnd();
    const bytes = fewestBytes(text, set);
    return bytes > room && text.length <= room
      ? [{ literal, bytes, column: `${table.name}.${column.name}`, room }]
      : [];
  };
  return source.parts.rows.flatMap((row) => (row.kind === "ExpressionList" ? row.parts.items.flatMap(check) : []));
}
