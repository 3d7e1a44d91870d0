import type { Catalog } from "../../../src/catalog/catalog.js";
import {
  rowOfSource,
  typeOf,
  typeOfColumn,
  typeOfDeclaration,
  type ValueType,
} from "../../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { storedName } from "../../../src/syntax/names.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";

const METHODS = words(`
  APPENDCHILDXML CREATENONSCHEMABASEDXML CREATESCHEMABASEDXML DELETEXML EXISTSNODE EXTRACT GETBLOBVAL GETCLOBVAL
  GETNAMESPACE GETNUMBERVAL GETROOTELEMENT GETSCHEMAURL GETSTRINGVAL INSERTXMLBEFORE ISFRAGMENT ISSCHEMABASED
  ISSCHEMAVALID ISSCHEMAVALIDATED SCHEMAVALIDATE SETSCHEMAVALIDATED TOOBJECT TRANSFORM
`);

/** The method that a callee names, if it belongs to a column, a field, an anchored variable or a result of XMLTYPE. */
export function xmlMethodOf(callee: Node, catalog: Catalog): Token | undefined {
  const method = callee.lastToken;
  if (method === callee.firstToken || !METHODS.has(method.value)) return undefined;
  return receiverOf(callee, catalog)?.family === "xml" ? method : undefined;
}

function receiverOf(callee: Node, catalog: Catalog): ValueType | undefined {
  if (callee.kind === "Member") return typeOf(callee.parts.object, catalog);
  return callee.kind === "Name" ? (columnBefore(callee, catalog) ?? variableBefore(callee, catalog)) : undefined;
}

function columnBefore(callee: Node<"Name">, catalog: Catalog): ValueType | undefined {
  const [, column = ""] = callee.parts.segments.map(storedName).reverse();
  const tables = callee.ancestor("PlsqlStatement", "Declaration", "Statement")?.descendants("TableReference") ?? [];
  return tables
    .flatMap((table) => rowOfSource(table, catalog).column(column) ?? [])
    .map((found) => typeOfColumn(found, catalog))
    .find((type) => type?.family === "xml");
}

/** A variable that is declared as XMLTYPE in its own statement keeps that type, and is reported where it is declared. */
function variableBefore(callee: Node<"Name">, catalog: Catalog): ValueType | undefined {
  const resolved = resolveDeclaration(catalog, callee);
  if (!resolved || resolved.rest.length === 0) return undefined;
  const { declaration, rest } = resolved;
  let type = typeOfDeclaration(declaration, catalog);
  if (rest.length === 1 && type?.declaration?.parent === declaration && declaration.tree === callee.tree)
    return undefined;
  for (const field of rest.slice(0, -1)) {
    const column = type?.row?.column(storedName(field));
    type = column && typeOfColumn(column, catalog);
  }
  return type;
}
