import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveType, typeOf, typeOfColumn, type ValueType } from "../../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { baseName, lastSegment, storedName } from "../../../src/syntax/names.js";
import type { DeclaredType } from "../../../src/syntax/nodes/plsql.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";

export interface Collection {
  readonly definition: Node<"TableType" | "VarrayType">;
  readonly element: DeclaredType;
  /** The type of an associative array's keys. */
  readonly key: DeclaredType | undefined;
}

export function asCollection(type: ValueType | undefined): Collection | undefined {
  const definition = type?.element?.parent;
  if (definition?.kind !== "TableType" && definition?.kind !== "VarrayType") return undefined;
  const key = definition.kind === "TableType" ? definition.parts.indexBy?.parts.type : undefined;
  return { definition, element: definition.parts.element, key };
}

export function collectionOf(expression: Node, catalog: Catalog): Collection | undefined {
  return asCollection(typeOf(expression, catalog));
}

/** `list.DELETE`, `list.DELETE(i)` or `lists(i).COUNT`. */
export interface MethodCall {
  readonly method: Token;
  /** With its arguments. */
  readonly whole: Node;
  readonly arguments: readonly Node[];
  /** The collection as it is written. */
  readonly owner: string;
  readonly collection: Collection;
  /** The variable's declared type, where the collection is a plain variable. */
  readonly declaredType: DeclaredType | undefined;
}

export function methodCallAt(callee: Node<"Name" | "Member">, catalog: Catalog): MethodCall | undefined {
  const { parent, tree } = callee;
  const { type, declaredType } =
    callee.kind === "Name"
      ? ownerOfName(callee, catalog)
      : { type: typeOf(callee.parts.object, catalog), declaredType: undefined };
  const collection = asCollection(type);
  if (!collection) return undefined;
  const method = lastSegment(callee.kind === "Name" ? callee : callee.parts.name);
  const call = parent?.kind === "Call" && parent.parts.callee === callee ? parent : undefined;
  const owner = tree.source.slice(callee.start, tree.tokens[method.index - 2]?.end);
  return { method, whole: call ?? callee, arguments: call?.parts.arguments ?? [], owner, collection, declaredType };
}

function ownerOfName(
  name: Node<"Name">,
  catalog: Catalog,
): { type: ValueType | undefined; declaredType: DeclaredType | undefined } {
  const found = resolveDeclaration(catalog, name);
  const variable = found?.rest.length ? found.declaration : undefined;
  let declaredType =
    variable?.kind === "VariableDeclaration" || variable?.kind === "Parameter" ? variable.parts.type : undefined;
  let type = declaredType && resolveType(declaredType, catalog);
  for (const field of found?.rest.slice(0, -1) ?? []) {
    const column = type?.row?.column(storedName(field));
    declaredType = column?.type;
    type = column && typeOfColumn(column, catalog);
  }
  return { type, declaredType };
}

/** The declaration of the type that a call constructs, where that is declared in a block or a package. */
export function constructedType(
  { parts: { callee } }: Node<"Call">,
  catalog: Catalog,
): Node<"TypeDeclaration"> | undefined {
  if (callee.kind !== "Name") return undefined;
  const found = resolveDeclaration(catalog, callee);
  const isType =
    found?.declaration.kind === "TypeDeclaration" && baseName(found.declaration.parts.name) === baseName(callee);
  return isType ? found.declaration : undefined;
}
