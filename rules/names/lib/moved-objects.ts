import type { DefinitionOf } from "../../../src/catalog/catalog.js";
import { renamingIn } from "../../../src/catalog/tables/object-names.js";
import { isMarked, type RuleContext } from "../../../src/rule/index.js";
import { baseName, storedName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import packageNaming from "../../packages/pkg_naming.js";
import globalTemporaryTables from "../../tables/global_temp_table_support.js";
import { type CreationKind, kindsReferredTo } from "./object-references.js";

const HELPERS = ["CreateTable", "CreateView", "CreateSequence", "CreateRoutine", "CreateType"] as const;

/** Whether a name lacks the schema that `default_schema` gives to its object. */
export function needsSchema(name: Node<"Name">, context: RuleContext): boolean {
  // A conversion may have put a name in lower case that the project has in upper case.
  const object = storedName(name.firstToken).toUpperCase();
  const startsWithSchema = object === context.value.replaceAll('"', "").toUpperCase() && name.parts.segments.length > 1;
  if (startsWithSchema && !isColumnOfTable(name)) return false;
  const kinds = kindsReferredTo(name, context.catalog);
  return kinds.length > 0 && isMoved(object, kinds, context);
}

/** The name of an object that a statement creates though the project, as it was read, does not. */
export function unknownCreation(statement: Node, context: RuleContext): Node<"Name"> | undefined {
  const kind = HELPERS.find((candidate) => candidate === statement.kind);
  const name = kind && (statement as Node<typeof kind>).parts.name;
  if (!name || name.parts.segments.length > 1 || isMarked(context, name.lastToken)) return undefined;
  return context.catalog.definitions(baseName(name), ...HELPERS).length === 0 ? name : undefined;
}

function isMoved(object: string, kinds: readonly CreationKind[], context: RuleContext): boolean {
  const { catalog } = context;
  const names = new Set([object]);
  for (const name of names) {
    if (catalog.definitions(name, ...kinds).some((creation) => moves(creation, name, context))) return true;
    for (const { body } of catalog.definitions(name, "Rename", "AlterTable", "AlterIndex")) {
      const renaming = renamingIn(body);
      if (renaming?.to.name === name && renaming.from.schema === undefined) names.add(renaming.from.name);
    }
  }
  return false;
}

/** Whether a statement creates an object of this name in the default schema. */
function moves({ body }: DefinitionOf<CreationKind>, object: string, context: RuleContext): boolean {
  const { name, head } = body.parts;
  if (name.parts.segments.length > 1 || baseName(name).toUpperCase() !== object) return false;
  if (isMarked(context, name.lastToken)) return false;
  if (body.kind === "CreateIndex") return needsSchema(body.parts.table, context);
  if (body.kind === "CreatePackage" || body.kind === "CreatePackageBody")
    return !context.stateOf(packageNaming).converts;
  const modifiers = head.parts.modifiers.map(({ value }) => value);
  if (modifiers.includes("PUBLIC")) return false;
  const isLocal = !modifiers.includes("GLOBAL") || context.stateOf(globalTemporaryTables).converts;
  return !(modifiers.includes("TEMPORARY") && isLocal);
}

function isColumnOfTable({ parent, parts }: Node<"Name">): boolean {
  return parent?.kind === "CommentOn" && parent.parts.objectType === "COLUMN" && parts.segments.length === 2;
}
