import { findPackage, findPackageBehind, type Package } from "../../../src/catalog/programs.js";
import {
  commentOut,
  type Conversion,
  type Edit,
  inCaseOf,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isCompiled } from "./conditions.js";
import { fixedValueOf } from "./constants.js";
import { unsizedText } from "./declared-types.js";
import { Blocked, type FlatNames, layoutOf } from "./layout.js";
import { overloadsOf } from "./overloads.js";
import { isInput, parametersOf } from "./signatures.js";
import { planFor } from "./type-plan.js";
import { declaringUnit, halvesOf, membersOf } from "./units.js";

/** A routine that a member has become. */
interface FlatRoutine {
  readonly keyword: string;
  readonly name: string;
  readonly signature: string;
  readonly isPublic: boolean;
  readonly isOverloaded: boolean;
  readonly isConstant: boolean;
}

export function followGrant(grant: Node<"Grant" | "Revoke">, context: RuleContext): void {
  const { target, privileges } = grant.parts;
  const [name] = target?.parts.names ?? [];
  const mayExecute = privileges.some(({ parts }) => parts.name === "EXECUTE" || parts.name.startsWith("ALL"));
  if (!target || !name || !mayExecute || (target.parts.objectType ?? "PACKAGE") !== "PACKAGE") return;
  const owner = findPackageBehind(context.catalog, name);
  if (!owner) return;
  follow(context, name, owner, (names) => {
    const word = (keywords: string): string => inCaseOf(grant.firstToken, keywords);
    const recipients = grant.tree.source.slice(target.end, grant.end);
    const statement = (what: string, object: string): string =>
      `${grant.firstToken.text} ${word(what)} ${object}${recipients}`;
    const usage = names.schema === undefined ? [] : [statement("USAGE ON SCHEMA", names.schema)];
    // An invoker needs the right to the private routines too, but granting it would open them up.
    const routines = routinesOf(context, owner, names).filter(({ isPublic }) => isPublic);
    const rights = routines.map(({ keyword, name, signature }) => statement(`EXECUTE ON ${keyword}`, name + signature));
    return replaceStatement(context, grant, [...usage, ...rights]);
  });
}

export function followDrop(drop: Node<"Drop">, context: RuleContext): void {
  const { objectType, name } = drop.parts;
  if (!name) return;
  if (objectType === "SYNONYM") return followSynonym(drop, name, findPackageBehind(context.catalog, name), context);
  if (objectType !== "PACKAGE" && objectType !== "PACKAGE BODY") return;
  const owner = findPackage(context.catalog, name);
  if (!owner || !context.converts) {
    const convert = (): Conversion => refuse("the project does not say what the package holds");
    return context.report({ at: name, problem: `This drops the package ${name.text}.`, convert });
  }
  follow(context, name, owner, (names) => {
    const dropping = (kind: string, object: string): string =>
      `${inCaseOf(drop.firstToken, `DROP ${kind} IF EXISTS`)} ${object}`;
    const isWhole = objectType === "PACKAGE";
    const routines = routinesOf(context, owner, names)
      .filter(({ isConstant, isPublic }) => isWhole || !(isConstant && isPublic))
      .map(({ keyword, name, signature, isOverloaded }) =>
        isOverloaded ? dropping("FUNCTION", name + signature) : dropping(keyword, name),
      );
    const types = halvesOf(owner)
      .filter(({ kind }) => isWhole || kind === "CreatePackageBody")
      .flatMap((half) => membersOf(half.body, "TypeDeclaration"))
      .filter((type) => planFor(context, type) === "schema")
      .map((type) => dropping("TYPE", names.qualified(lastSegment(type.parts.name))));
    return replaceStatement(context, drop, [...types, ...routines].reverse());
  });
}

/** The calls that go through a synonym are renamed like any other, so nothing needs it any more. */
export function followSynonym(
  statement: Node,
  name: Node<"Name">,
  owner: Package | undefined,
  context: RuleContext,
): void {
  if (owner && !name.parts.link) follow(context, name, owner, () => [commentOut(context, statement)]);
}

function follow(context: RuleContext, name: Node<"Name">, owner: Package, convert: (names: FlatNames) => Edit[]): void {
  const layout = layoutOf(context, owner);
  if (!layout) return;
  context.report({
    at: name,
    problem: `This statement is about the package ${name.text}.`,
    consequence: "It follows the routines that take the package's place.",
    convert: () => (layout instanceof Blocked ? refuse(`the package is not: ${layout.reason}`) : convert(layout)),
  });
}

function replaceStatement(context: RuleContext, statement: Node, statements: readonly string[]): Edit[] {
  return [statements.length === 0 ? commentOut(context, statement) : replace(statement, statements.join(";\n"))];
}

function routinesOf(context: RuleContext, owner: Package, names: FlatNames): FlatRoutine[] {
  const { catalog } = context;
  const members = halvesOf(owner)
    .flatMap((half) => membersOf(half.body, "Subprogram", "VariableDeclaration"))
    .filter((member) => isCompiled(context, member));
  const distinct = new Map(members.toReversed().map((member) => [baseName(member.parts.name), member]));
  return members
    .filter((member) => distinct.get(baseName(member.parts.name)) === member)
    .flatMap((member): FlatRoutine[] => {
      const name = names.qualified(lastSegment(member.parts.name));
      const isPublic = (declaration: Node): boolean => declaringUnit(declaration)?.kind === "CreatePackage";
      if (member.kind === "VariableDeclaration") {
        const constant = { keyword: "FUNCTION", name, signature: "()", isOverloaded: false, isConstant: true };
        return fixedValueOf(member, catalog) ? [{ ...constant, isPublic: isPublic(member) }] : [];
      }
      return overloadsOf(owner, baseName(member.parts.name), catalog)
        .filter((overload) => isCompiled(context, overload))
        .map((overload, _, all) => {
          const types = parametersOf(overload)
            .filter(isInput)
            .flatMap(({ parts }) => (parts.type ? unsizedText(parts.type, catalog) : []));
          const signature = `(${types.join(", ")})`;
          return {
            keyword: overload.parts.keyword.value,
            name,
            signature,
            isPublic: isPublic(overload),
            isOverloaded: all.length > 1,
            isConstant: false,
          };
        });
    });
}
