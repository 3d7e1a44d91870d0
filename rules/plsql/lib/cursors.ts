import type { Catalog } from "../../../src/catalog/catalog.js";
import {
  type Column,
  resolveColumn,
  rowOfQuery,
  type Source,
  sourcesIn,
  typeOfColumn,
} from "../../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { spelledLike } from "./fields.js";

const WIDEST_TYPES: Readonly<Record<string, string>> = {
  number: "NUMBER",
  integer: "NUMBER",
  text: "TEXT",
  date: "DATE",
};

/** The declaration with the query, of the cursor that a name refers to. */
export function cursorNamed(name: Node, catalog: Catalog): Node<"CursorDeclaration"> | undefined {
  const found = name.kind === "Name" ? resolveDeclaration(catalog, name) : undefined;
  const cursors =
    found?.rest.length === 0 ? found.candidates.filter((declared) => declared.kind === "CursorDeclaration") : [];
  return cursors.find(({ parts }) => parts.query) ?? cursors[0];
}

export function selectOf({ parts: { query } }: Node<"CursorDeclaration">): Node<"Select"> | undefined {
  let body = query;
  while (body?.kind === "Query" || body?.kind === "Subquery")
    body = body.kind === "Query" ? body.parts.body : body.parts.query;
  return body?.kind === "Select" ? body : undefined;
}

/** The table of a query that reads nothing else. */
export function onlyTableOf(select: Node<"Select">): Node<"Name"> | undefined {
  const [source, another] = sourcesIn(select.parts.from);
  return another ? undefined : tableOf(source);
}

function tableOf(source: Source | undefined): Node<"Name"> | undefined {
  const name = source?.kind === "TableReference" ? source.parts.source : undefined;
  const hasCommonTables = source?.ancestor("Query")?.parts.with !== undefined;
  return name?.kind === "Name" && !name.parts.link && !hasCommonTables ? name : undefined;
}

/** `name type` for each column of a cursor. Nothing when one of them has no name or no known type. */
export function fieldsOfCursor(cursor: Node<"CursorDeclaration">, catalog: Catalog): string[] | undefined {
  const row = cursor.parts.query && rowOfQuery(cursor.parts.query, catalog);
  if (!row?.isComplete) return undefined;
  const fields = row.columns.flatMap((column) => {
    const type = column.name === "" ? undefined : typeTextOf(column, cursor, catalog);
    return type === undefined ? [] : `${spelledLike(cursor.parts.name, column.name)} ${type}`;
  });
  return fields.length === row.columns.length ? fields : undefined;
}

/** A type for a column of a cursor, anchored to its table where it has one. */
export function typeTextOf(column: Column, cursor: Node<"CursorDeclaration">, catalog: Catalog): string | undefined {
  const { expression, table, branches } = column;
  const model = cursor.parts.name;
  if (table && !branches) {
    const names = [table.schema, table.name, column.facts?.name ?? column.name].flatMap((name) =>
      name ? spelledLike(model, name) : [],
    );
    return `${names.join(".")}%TYPE`;
  }
  const select = selectOf(cursor);
  if (expression?.kind === "Name" && select && !branches) {
    const found = resolveColumn(expression, catalog);
    const isVariable = !found && resolveDeclaration(catalog, expression) !== undefined;
    const owner = isVariable
      ? undefined
      : (tableOf(found?.source) ?? qualifiedTable(expression, select) ?? onlyTableOf(select));
    if (owner && !/^(?:NEXT|CURR)VAL$|^(?:USER|ROWID)$/.test(baseName(expression)))
      return `${owner.text}.${expression.lastToken.text}%TYPE`;
  }
  return WIDEST_TYPES[typeOfColumn(column, catalog)?.family ?? ""];
}

function qualifiedTable({ parts: { segments } }: Node<"Name">, select: Node<"Select">): Node<"Name"> | undefined {
  const qualifier = segments.at(-2)?.value;
  return tableOf(sourcesIn(select.parts.from).find(({ lastToken }) => qualifier && lastToken.value === qualifier));
}
