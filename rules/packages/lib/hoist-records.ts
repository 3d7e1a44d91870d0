import { firstFreeName } from "../../../src/rule/generated-names.js";
import {
  addStatementAfter,
  addStatementBefore,
  commentOut,
  type Conversion,
  inCaseOf,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { spanning, type TextEdit } from "../../../src/source/span.js";
import { baseName, schemaPrefix } from "../../../src/syntax/names.js";
import { type Declared, resolveInScope } from "../../../src/syntax/scope.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";
import { LOCAL_RECORD_TYPES } from "../../../src/target/capabilities/packages.js";
import { createType, hoistFoundations } from "./hoist-types.js";
import { whyUnusable } from "./names.js";
import { foundationsOf, planFor, whyNotInSchema } from "./type-plan.js";
import { declaringUnit } from "./units.js";
import { portableText } from "./uses.js";

export type RecordDeclaration = Node<"TypeDeclaration">;

const newNames = new WeakMap<Tree, Map<RecordDeclaration, string>>();

function usesOf(type: RecordDeclaration): Node<"Name">[] {
  const { name } = type.parts;
  const wanted = baseName(name);
  return (type.ancestor("Block")?.descendants("Name") ?? []).filter(
    (use) =>
      use !== name &&
      use.parts.segments.some((segment) => segment.text.replaceAll('"', "").toUpperCase() === wanted.toUpperCase()) &&
      resolveInScope(use)?.declaration === type,
  );
}

export function hoist(type: RecordDeclaration, context: RuleContext): Conversion {
  const obstacle = whyLocal(type, context);
  if (obstacle !== undefined)
    return refuse(obstacle, context.target.has(LOCAL_RECORD_TYPES) && !isNested(type) ? "note" : undefined);
  // A record that holds another waits for the next pass, when that one has its new name.
  const [inner] = localFoundations(type);
  if (inner?.kind === "TypeDeclaration") return hoist(inner, context);

  const name = newName(type, context);
  const drop = `${inCaseOf(type.firstToken, "DROP TYPE IF EXISTS")} ${name} ${inCaseOf(type.firstToken, "CASCADE")};`;
  const text = portableText(type.parts.definition, context.catalog);
  return [
    ...hoistFoundations(context, type),
    addStatementBefore(type, `${drop}\n${createType(type, "CREATE TYPE", name, text)}`),
    commentOut(context, type),
    ...usesOf(type).map((use) => renamed(use, name)),
    ...(type.tree.body?.kind === "AnonymousBlock" ? addStatementAfter(type, drop) : []),
  ];
}

function renamed(use: Node<"Name">, name: string): TextEdit {
  const last = use.parts.segments.at(-1 - (resolveInScope(use)?.rest.length ?? 0)) ?? use.lastToken;
  return replace(spanning(use, last), name);
}

function localFoundations({ parts: { definition } }: RecordDeclaration): Declared[] {
  return definition
    .descendants("Name")
    .filter(({ parent }) => parent?.kind !== "FieldDefinition")
    .flatMap((name) => resolveInScope(name)?.declaration ?? [])
    .filter((declaration) => !declaringUnit(declaration));
}

function whyLocal(type: RecordDeclaration, context: RuleContext): string | undefined {
  const limit = whyNotInSchema(context, type);
  if (limit !== undefined) return `${type.parts.name.text} ${limit}`;
  if (type.ancestor("Conditional")) return "it depends on conditional compilation";
  const staysInPackage = (member: Declared): boolean =>
    member.kind !== "TypeDeclaration" || planFor(context, member) !== "schema";
  const foundation =
    localFoundations(type).find((local) => local === type || !needsHoisting(local, context)) ??
    foundationsOf(context, type.parts.definition).find(staysInPackage);
  return (
    foundation && `a field takes its type from ${foundation.parts.name.text}, which a schema-level type cannot see`
  );
}

function newName(type: RecordDeclaration, { catalog }: RuleContext): string {
  const { tree } = type;
  let given = newNames.get(tree);
  if (!given) newNames.set(tree, (given = new Map()));
  const known = given.get(type);
  if (known !== undefined) return known;

  const unit = type.ancestor("CreatePackageBody", "CreateRoutine", "CreateTrigger", "CreateTypeBody")?.parts.name;
  const routine = type.ancestor("Subprogram")?.parts.name;
  const parts = [...new Set([unit, routine, type.parts.name])].flatMap((name) => (name ? baseName(name) : []));
  const prefix = unit ? schemaPrefix(unit) : "";
  const taken = [...given.values()];
  const isTaken = (name: string): boolean =>
    taken.includes(prefix + name) ||
    tree.source.includes(name) ||
    whyUnusable(name, unit ?? type.parts.name, catalog) !== undefined;
  const name = prefix + firstFreeName(parts, "type", isTaken);
  given.set(type, name);
  return name;
}

export function needsHoisting(type: Node, context: RuleContext): type is RecordDeclaration {
  if (type.kind !== "TypeDeclaration" || type.parts.definition.kind !== "RecordType" || declaringUnit(type))
    return false;
  return context.lacks(LOCAL_RECORD_TYPES) || isNested(type);
}

/** Whether an anonymous block uses the record inside another type. */
function isNested(type: RecordDeclaration): boolean {
  if (type.tree.body?.kind !== "AnonymousBlock" || type.ancestor("Subprogram")) return false;
  return usesOf(type).some((use) => use.parent?.kind === "DataType" && use.ancestor("TypeDeclaration"));
}
