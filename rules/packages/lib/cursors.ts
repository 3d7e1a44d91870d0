import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveType } from "../../../src/catalog/expression-types.js";
import type { Node } from "../../../src/syntax/tree.js";

export function isCursorVariable(declaration: Node, catalog: Catalog): boolean {
  if (declaration.kind !== "VariableDeclaration") return false;
  const { type } = declaration.parts;
  return type.kind === "DataType" && resolveType(type, catalog)?.family === "cursor";
}
