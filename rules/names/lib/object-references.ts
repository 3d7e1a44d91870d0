import { commonTableNamed } from "../../../src/catalog/expression-types/rows.js";
import { resolveColumn } from "../../../src/catalog/expression-types/columns.js";
import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { baseName } from "../../../src/syntax/names.js";
import { mayReferToDeclaration, resolveInScope } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";

const RELATIONS = ["CreateTable", "CreateView", "CreateMaterializedView", "CreateSynonym"] as const;
const PROGRAMS = ["CreateRoutine", "CreatePackage", "CreateType", "CreateSynonym"] as const;
const OBJECTS = [...RELATIONS, ...PROGRAMS, "CreateSequence"] as const;

export type CreationKind = (typeof OBJECTS)[number] | "CreateIndex" | "CreatePackageBody" | "CreateTypeBody";

/** Where a bare name is a value, and so may call a function that has no parameters. */
const VALUE_HOLDERS = words(`
  Assignment Between Binary Branch Call CaseExpression CaseWhen Cast ExpressionList In InitialValue Is Like NamedArgument
  Parenthesized Return SelectItem SetItem Unary WhileControl
`);

const NONE: readonly CreationKind[] = [];

/** The kinds of object that the first identifier of a name could be, if the name has no schema. */
export function kindsReferredTo(name: Node<"Name">, catalog: Catalog): readonly CreationKind[] {
  const { parent, parts } = name;
  if (!parent || parts.link) return NONE;
  const alone = (kinds: readonly CreationKind[]): readonly CreationKind[] =>
    parts.segments.length === 1 ? kinds : NONE;
  switch (parent.kind) {
    case "CreateTable":
    case "CreateView":
    case "CreateMaterializedView":
    case "CreateSequence":
    case "CreatePackage":
    case "CreatePackageBody":
    case "CreateType":
    case "CreateTypeBody":
      return alone([parent.kind]);
    case "Subprogram":
      return parent.parent?.kind === "CreateRoutine" ? alone(["CreateRoutine"]) : NONE;
    case "CreateIndex":
      // An index goes where its table is.
      return parent.parts.table === name ? alone(RELATIONS) : NONE;
    case "References":
      return parent.parts.table === name ? alone(RELATIONS) : NONE;
    case "TableReference":
      return commonTableNamed(name) ? NONE : alone(RELATIONS);
    case "TriggerTarget":
      return parent.parts.name === name ? alone(RELATIONS) : NONE;
    case "SequenceOption":
      // OWNED BY table.column
      return parts.segments.length === 2 ? RELATIONS : NONE;
    case "AlterIndex":
      return alone(["CreateIndex"]);
    case "Drop":
    case "AlterObject":
    case "CommentOn":
      return kindsByObjectType(name, parent);
    case "Rename":
      return parent.parts.name === name ? alone(OBJECTS) : NONE;
    case "PartitionAction":
      return parent.parts.other === name && parent.parts.verb.value === "EXCHANGE" ? alone(RELATIONS) : NONE;
    case "GrantTarget":
      return parent.parts.objectType === "SCHEMA" || parent.parts.objectType === "DIRECTORY" ? NONE : alone(OBJECTS);
    case "AlterTable":
    case "AlterView":
    case "AlterMaterializedView":
    case "AlterSequence":
    case "Analyze":
    case "CreateSynonym":
    case "OfType":
    case "RefreshMaterializedView":
    case "Truncate":
      return alone(OBJECTS);
    default:
      return kindsInCode(name, catalog);
  }
}

function kindsByObjectType(
  name: Node<"Name">,
  statement: Node<"Drop" | "AlterObject" | "CommentOn">,
): readonly CreationKind[] {
  const { objectType } = statement.parts;
  const length = name.parts.segments.length;
  if (statement.parts.name !== name) return length === 1 ? RELATIONS : NONE;
  if (objectType === "COLUMN") return length === 2 ? RELATIONS : NONE;
  if (length > 1) return NONE;
  if (objectType === "INDEX") return ["CreateIndex"];
  return ["TRIGGER", "USER", "ROLE", "SCHEMA", "TABLESPACE", "DIRECTORY"].includes(objectType) ? NONE : OBJECTS;
}

/** Types, anchors, calls, sequences and packages, unless a declaration or a column hides them. */
function kindsInCode(name: Node<"Name">, catalog: Catalog): readonly CreationKind[] {
  const kinds = possibleKindsInCode(name);
  if (kinds === NONE || !mayReferToDeclaration(name)) return NONE;
  // A package's or a routine's own name may qualify what it declares.
  const isLocal = name.parts.segments.length === 1 ? resolveDeclaration(catalog, name) : resolveInScope(name);
  if (isLocal && isLocal.declaration.parent?.kind !== "CreateRoutine") return NONE;
  const mayBeColumn =
    name.parent?.kind !== "AnchoredType" && !(name.parent?.kind === "Call" && name.parent.parts.callee === name);
  return mayBeColumn && resolveColumn(name, catalog)?.facts ? NONE : kinds;
}

function possibleKindsInCode(name: Node<"Name">): readonly CreationKind[] {
  const { parent } = name;
  const length = name.parts.segments.length;
  if (parent?.kind === "AnchoredType") {
    const isOfTable = length === (parent.parts.attribute.value === "ROWTYPE" ? 1 : 2);
    return isOfTable ? [...RELATIONS, "CreatePackage"] : ["CreatePackage"];
  }
  if (length === 2 && ["NEXTVAL", "CURRVAL"].includes(baseName(name))) return ["CreateSequence", "CreateSynonym"];
  if (length > 1) return ["CreatePackage", "CreateType"];
  const isCalled = (parent?.kind === "Call" && parent.parts.callee === name) || parent?.kind === "CallStatement";
  if (isCalled || parent?.kind === "DataType") return PROGRAMS;
  return parent && VALUE_HOLDERS.has(parent.kind) ? ["CreateRoutine"] : NONE;
}
