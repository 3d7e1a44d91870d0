import { type Package, packageOf } from "../../src/catalog/programs.js";
import {
  type Conversion,
  converts,
  defineRule,
  Refusal,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { fitsNameLimit } from "../../src/rule/generated-names.js";
import { baseName, lastSegment, storedName } from "../../src/syntax/names.js";
import { scopeOf } from "../../src/syntax/scope.js";
import { missingDefaults } from "./lib/defaults.js";
import { staysPackage } from "./lib/layout.js";
import { joinedName } from "./lib/names.js";
import { collidingAmong, overloadsCalledBy, overloadsOf, subprogramsAmong } from "./lib/overloads.js";
import { counterpartOf, type Subprogram, targetSignature } from "./lib/signatures.js";
import { convertsAt, declaringUnit, halvesOf, onUnits, titleOf, type Unit } from "./lib/units.js";
import { type MemberUse, memberUses } from "./lib/uses.js";

export default defineRule({
  id: "package_overload",
  origin: "gaussdb",
  title: "Overloads that the target cannot tell apart",
  description: `GaussDB tells overloads apart by the types of their IN parameters alone. It refuses two that differ only
    in parameter names, OUT parameters or their result, or in types that are one type there: DATE and TIMESTAMP, NUMBER
    and INTEGER, two nested tables of the same element.

    Each of them can be given a number. A call follows when its arguments show which one it means, and is an error
    otherwise. None keeps the old name, so a call that the project does not hold fails rather than reach another.`,
  advice: "Give the subprograms different names.",
  default: "ignore",
  values: {
    ignore: rejected(),
    rename: converts(
      "warning",
      "numbers them, at each call too",
      "Callers outside the project must use the new names.",
    ),
  },
  examples: [
    {
      oracle:
        "CREATE PACKAGE audit_log AS\n  PROCEDURE put (day DATE);\n  PROCEDURE put (moment TIMESTAMP);\nEND audit_log;\n/",
      gaussdb:
        "CREATE PACKAGE audit_log AS\n  PROCEDURE put_1 (day DATE);\n  PROCEDURE put_2 (moment TIMESTAMP);\nEND audit_log;\n/",
      parameters: { package_overload: "rename" },
    },
  ],
  visit: onUnits(checkDeclarations),
  tree(tree, context) {
    if (!context.converts) return;
    for (const use of memberUses(tree, context.catalog))
      if (use.declaration.kind === "Subprogram") checkCall(use, context);
  },
});

/** The overloads of one name, and the new name of each that needs one. */
interface Renaming {
  readonly overloads: readonly Subprogram[];
  readonly names: ReadonlyMap<Subprogram, string>;
}

function checkDeclarations(unit: Unit, context: RuleContext): void {
  const owner = packageOf(context.catalog, unit);
  for (const [name, members] of scopeOf(unit)) {
    const declared = members.length > 1 ? subprogramsAmong(members) : [];
    const distinct = unit.kind === "CreatePackage" ? declared : declared.filter(({ parts }) => parts.body);
    const [, second] = collidingAmong(distinct, context.catalog);
    if (!second) continue;
    context.report({
      at: second.parts.name,
      problem: `Overloads of ${titleOf(second)} take the same types on the target.`,
      convert: () => renameDeclarations(declared, unit, renamingOf(context, owner, name), context),
    });
  }
  if (unit.kind === "CreatePackage" && context.converts) checkPrivateRivals(unit, owner, context);
}

/** A public subprogram is renamed too when its only rival is private. */
function checkPrivateRivals(unit: Unit, owner: Package, context: RuleContext): void {
  for (const [name, members] of scopeOf(unit)) {
    const declared = subprogramsAmong(members);
    const renaming =
      declared[0] && owner.bodyMembers(name).length > declared.length ? renamingOf(context, owner, name) : undefined;
    if (
      !declared[0] ||
      !renaming ||
      renaming instanceof Refusal ||
      collidingAmong(declared, context.catalog).length > 0
    )
      continue;
    const conversion = renameDeclarations(declared, unit, renaming, context);
    if (conversion instanceof Refusal || conversion.length === 0) continue;
    const problem = `${titleOf(declared[0])} and a private overload take the same types on the target.`;
    context.report({ at: declared[0].parts.name, problem, convert: () => conversion });
  }
}

function renamingOf(context: RuleContext, owner: Package, name: string): Renaming | Refusal | undefined {
  const overloads = overloadsOf(owner, name, context.catalog);
  const colliding = collidingAmong(overloads, context.catalog);
  if (colliding.length === 0) return undefined;
  if (!staysPackage(context, owner)) return refuse("the target has no packages, and this one cannot be taken apart");
  const isLeft = halvesOf(owner).some((half) =>
    subprogramsAmong(scopeOf(half.body).get(name) ?? []).some(
      ({ parts }) => !convertsAt(context, context.rule, half, parts.name),
    ),
  );
  if (isLeft) return refuse("it would not be renamed in both the specification and the body");
  // Those of one number still overload each other, so a call need only show which of its rivals it means.
  const counts = new Map<string, number>();
  const names = new Map<Subprogram, string>();
  for (const overload of colliding) {
    const signature = targetSignature(overload, context.catalog);
    const number = (counts.get(signature) ?? 0) + 1;
    counts.set(signature, number);
    names.set(overload, joinedName(lastSegment(overload.parts.name), `_${number}`));
  }
  for (const written of names.values()) {
    const stored = written.replaceAll('"', "").toUpperCase();
    const isTaken = owner.publicMembers(stored).length + owner.bodyMembers(stored).length > 0;
    if (isTaken || !fitsNameLimit(stored)) return refuse(`the name ${written} is taken or too long`);
  }
  return { overloads, names };
}

function renameDeclarations(
  declared: readonly Subprogram[],
  unit: Unit,
  renaming: Renaming | Refusal | undefined,
  context: RuleContext,
): Conversion {
  const { catalog } = context;
  if (renaming instanceof Refusal) return renaming;
  if (!renaming) return refuse("they come to collide only through another conversion");
  const owner = packageOf(catalog, unit);
  const name = declared[0] ? baseName(declared[0].parts.name) : "";
  // Other rules may have changed the headings by now, but not their order.
  const originals = subprogramsAmong(
    unit.kind === "CreatePackage" ? owner.publicMembers(name) : owner.bodyMembers(name),
  );
  if (originals.length !== declared.length) return refuse("another conversion has changed which overloads there are");
  return declared.flatMap((subprogram, index) => {
    const original = originals[index];
    const overload =
      original &&
      (renaming.overloads.includes(original) ? original : counterpartOf(original, renaming.overloads, catalog));
    const renamed = overload && renaming.names.get(overload);
    if (renamed === undefined) return [];
    const { body } = subprogram.parts;
    const label = body?.kind === "Block" ? body.parts.end?.parts.label : undefined;
    // Under its new name, a definition can no longer be matched with its declaration.
    const defaults =
      unit.kind === "CreatePackageBody" ? missingDefaults(subprogram, unit, catalog).map(({ edit }) => edit) : [];
    return [replace(subprogram.parts.name, renamed), ...defaults, ...(label ? [replace(label, renamed)] : [])];
  });
}

function checkCall({ name, member, rest, declaration, unit }: MemberUse, context: RuleContext): void {
  const renaming = renamingOf(context, packageOf(context.catalog, unit), storedName(member));
  if (!renaming || renaming instanceof Refusal) return;
  const isInBody =
    name.tree.body?.kind === "CreatePackageBody" && baseName(name.tree.body.parts.name) === baseName(unit.parts.name);
  const visible = renaming.overloads.filter(
    (overload) => isInBody || declaringUnit(overload)?.kind === "CreatePackage",
  );
  const candidates = rest.length > 0 ? visible : overloadsCalledBy(name, visible, context.catalog);
  const [renamed] = candidates.flatMap((overload) => renaming.names.get(overload) ?? []);
  if (renamed === undefined && candidates.length > 0) return;
  const isClear = renamed !== undefined && candidates.every((overload) => renaming.names.get(overload) === renamed);
  context.report({
    at: name,
    problem: `The overloads of ${titleOf(declaration)} are renamed.`,
    level: "note",
    consequence: `This call means ${renamed}.`,
    convert: () => (isClear ? [replace(member, renamed)] : refuse("its arguments do not show which of them is meant")),
  });
}
