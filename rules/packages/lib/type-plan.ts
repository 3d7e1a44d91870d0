import { Refusal, refuse, type RuleContext } from "../../../src/rule/index.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { Declared } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { TABLE_TYPES } from "../../../src/target/capabilities/packages.js";
import udtSupportInsidePackage from "../udt_support_inside_package.js";
import { isCompiled } from "./conditions.js";
import { headingTypes } from "./declared-types.js";
import { FlatNames } from "./layout.js";
import { packageNameDelimiter, whyUnmergeable } from "./names.js";
import { convertsAt, halvesOf, membersOf, nameOf, type Original, originalOf } from "./units.js";
import { usesWithin } from "./uses.js";

/**
 * What takes the place of a package's type. `schema`: a CREATE TYPE. `cursor`: SYS_REFCURSOR.
 * `local`: a copy of the declaration in each routine that uses it, for what CREATE TYPE cannot express.
 */
export type TypePlan = "schema" | "cursor" | "local" | Refusal;

type TypeDeclaration = Node<"TypeDeclaration">;

const plans = new WeakMap<Node, { target: RuleContext["target"]; plan: TypePlan }>();

export function planFor(context: RuleContext, type: Declared): TypePlan {
  const original = originalOf(context, type);
  const declaration = original?.declaration;
  if (!original || declaration?.kind !== "TypeDeclaration") return refuse(`${type.parts.name.text} is not one type`);
  const { target } = context;
  const known = plans.get(declaration);
  if (known?.target === target) return known.plan;
  plans.set(declaration, { target, plan: refuse(`the type ${type.parts.name.text} is built on itself`) });
  const plan = decide(context, original, declaration);
  plans.set(declaration, { target, plan });
  return plan;
}

/** Why a RECORD or a collection has no counterpart in CREATE TYPE, whatever it is built on. */
export function whyNotInSchema(context: RuleContext, { parts: { definition } }: TypeDeclaration): string | undefined {
  if (definition.descendants("Conditional").length > 0) return "depends on conditional compilation";
  if (definition.descendants("InitialValue", "Nullability").length > 0) return "has a default or NOT NULL";
  if (definition.kind === "RecordType") return undefined;
  if (definition.kind !== "TableType") return "is a VARRAY";
  if (definition.parts.indexBy) return "is an associative array";
  return context.target.has(TABLE_TYPES) ? undefined : "is a nested table";
}

/** The package members that a node is built on, looking through subtypes. */
export function foundationsOf(context: RuleContext, node: Node, seen = new Set<Node>()): Declared[] {
  return usesWithin(node, context.catalog).flatMap(({ declaration }) => {
    if (seen.has(declaration)) return [];
    seen.add(declaration);
    return declaration.kind === "SubtypeDeclaration"
      ? foundationsOf(context, declaration.parts.type, seen)
      : declaration;
  });
}

function decide(context: RuleContext, original: Original, type: TypeDeclaration): TypePlan {
  const { name, definition } = type.parts;
  const stays = (why: string): Refusal => refuse(`the type ${name.text} ${why}`);
  if (!convertsAt(context, udtSupportInsidePackage, original.half, name)) return stays("is left in the package");
  if (!isCompiled(context, type)) return stays("depends on conditional compilation");
  if (definition.kind === "RefCursorType") return "cursor";

  let limit = whyNotInSchema(context, type);
  for (const foundation of foundationsOf(context, definition)) {
    const plan = foundation.kind === "TypeDeclaration" ? planFor(context, foundation) : undefined;
    const why = `is built on ${foundation.parts.name.text}`;
    if (plan === undefined || plan instanceof Refusal) return stays(`${why}, which stays in its package`);
    const nestsTables =
      foundation.kind === "TypeDeclaration" &&
      foundation.parts.definition.kind === definition.kind &&
      definition.kind === "TableType";
    if (plan !== "schema" || nestsTables) limit ??= why;
  }
  const reason = whyNameFails(context, original);
  if (reason !== undefined) return refuse(reason);
  if (limit === undefined) return "schema";
  return isInHeadings(context, original)
    ? stays(`${limit}, so no schema can hold it for the routines that pass it`)
    : "local";
}

function whyNameFails(context: RuleContext, { owner, declaration }: Original): string | undefined {
  const name = nameOf(owner);
  if (!name) return undefined;
  const delimiter = context.option(packageNameDelimiter);
  const merged = new FlatNames(name, delimiter).own(lastSegment(declaration.parts.name));
  return whyUnmergeable(merged, name, delimiter, context.catalog);
}

function isInHeadings(context: RuleContext, { owner, declaration }: Original): boolean {
  const name = baseName(declaration.parts.name);
  return halvesOf(owner)
    .flatMap((half) => membersOf(half.body, "Subprogram").flatMap(headingTypes))
    .some((type) => foundationsOf(context, type).some((foundation) => baseName(foundation.parts.name) === name));
}
