import type { Definition } from "../../../src/catalog/definition.js";
import { type Package, packageOf } from "../../../src/catalog/programs.js";
import type { Edit, Rule, RuleContext } from "../../../src/rule/index.js";
import { isCompiled } from "./conditions.js";
import { throughConditionals } from "../../../src/syntax/grammar/plsql/conditional.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { DeclarationBody } from "../../../src/syntax/nodes/plsql.js";
import type { Declared } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";

type UnitKind = "CreatePackage" | "CreatePackageBody";

/** One half of a package: its specification or its body. */
export type Unit = Node<UnitKind>;
export type Half = Definition<"CreatePackage"> | Definition<"CreatePackageBody">;

export function isUnit(node: Node | undefined): node is Unit {
  return node?.kind === "CreatePackage" || node?.kind === "CreatePackageBody";
}

/** The same handler for a specification and a body. */
export function onUnits(handle: (unit: Unit, context: RuleContext) => void): Record<UnitKind, typeof handle> {
  return { CreatePackage: handle, CreatePackageBody: handle };
}

/** The specification or body that declares this itself, rather than in one of its subprograms. */
export function declaringUnit(declaration: Node): Unit | undefined {
  if (declaration.parent?.kind !== "Declaration") return undefined;
  let owner = declaration.parent.parent;
  while (owner?.kind === "Conditional" || owner?.kind === "ConditionalArm") owner = owner.parent;
  return isUnit(owner) ? owner : undefined;
}

export function isConditional(declaration: Node): boolean {
  return declaration.parent?.parent?.kind === "ConditionalArm";
}

/** What a specification or a body declares, in order and in every `$IF` arm. */
export function membersOf<Kind extends DeclarationBody["kind"]>(
  unit: Unit | undefined,
  ...kinds: Kind[]
): Node<Kind>[] {
  const bodies = throughConditionals(unit?.parts.declarations ?? []).flatMap((item) =>
    item.kind === "Declaration" ? item.parts.body : [],
  );
  return bodies.filter((body) => kinds.includes(body.kind as Kind)) as Node<Kind>[];
}

/** The halves that the project has, the specification first. */
export function halvesOf(owner: Package): Half[] {
  return [owner.specification, owner.body].filter((half) => half !== undefined);
}

/** A package's name as it was written before any conversion. */
export function nameOf(owner: Package): Node<"Name"> | undefined {
  return (owner.specification ?? owner.body)?.body.parts.name;
}

/** `pay.run`, for a message. */
export function titleOf(member: Declared): string {
  const unit = declaringUnit(member);
  const { text } = member.parts.name;
  return unit ? `${lastSegment(unit.parts.name).text}.${text}` : text;
}

export interface Original {
  readonly owner: Package;
  readonly half: Half;
  readonly declaration: Declared;
}

/** A member as it was read. Its declaration and all its uses decide by this, so they agree in every file and pass. */
export function originalOf(context: RuleContext, member: Declared): Original | undefined {
  const unit = declaringUnit(member);
  if (!unit) return undefined;
  const owner = packageOf(context.catalog, unit);
  const name = baseName(member.parts.name);
  const isPublic = unit.kind === "CreatePackage";
  const half = isPublic ? owner.specification : owner.body;
  const namesakes = isPublic ? owner.publicMembers(name) : owner.bodyMembers(name);
  const compiled = namesakes.filter((namesake) => isCompiled(context, namesake));
  const declaration = compiled.find((namesake) => namesake === member) ?? compiled[0] ?? namesakes[0];
  return half && declaration && { owner, half, declaration };
}

/** Of a member that several arms of `$IF` may declare, the declaration that counts. Nothing if that is not known. */
export function declarationInForce(context: RuleContext, member: Declared): Declared | undefined {
  if (!isConditional(member)) return member;
  const original = originalOf(context, member)?.declaration;
  return original && isCompiled(context, original) ? original : undefined;
}

/** Whether a rule will convert this place in a definition, which may stand in another file. */
export function convertsAt(context: RuleContext, rule: Rule, definition: Definition, at: Node): boolean {
  return at.tree.errors.length === 0 && context.stateAt(rule, definition, at).converts;
}

/** Edits after which the catalog no longer knows a name, so they wait for the rules that look it up. */
export function afterOtherRules(edits: readonly Edit[]): Edit[] {
  return edits.map((edit) => ({ ...edit, waits: true }));
}
