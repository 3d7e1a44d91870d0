import { packageOf } from "../../../src/catalog/programs.js";
import {
  addStatementBefore,
  commentOut,
  type Conversion,
  type Edit,
  inCaseOf,
  insertBefore,
  Refusal,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { spanning } from "../../../src/source/span.js";
import { lastSegment } from "../../../src/syntax/names.js";
import { type Declared, scopeOf } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { REPLACE_TYPE } from "../../../src/target/capabilities/packages.js";
import { FlatNames, flatNamesOf } from "./layout.js";
import { packageNameDelimiter } from "./names.js";
import { foundationsOf, planFor, type TypePlan } from "./type-plan.js";
import { declaringUnit, nameOf, originalOf, type Unit } from "./units.js";
import { type MemberUse, portableText } from "./uses.js";

/** A copy in each routine serves only once the package is gone. */
export function effectivePlan(context: RuleContext, type: Declared, unit: Unit): TypePlan {
  const plan = planFor(context, type);
  if (plan !== "local" || flatNamesOf(context, packageOf(context.catalog, unit))) return plan;
  return refuse(`CREATE TYPE cannot express ${type.parts.name.text}, and its package is not taken apart`);
}

/** Takes a type's declaration out of its package. */
export function hoistDeclaration(context: RuleContext, type: Node<"TypeDeclaration">, unit: Unit): Conversion {
  const plan = effectivePlan(context, type, unit);
  if (plan instanceof Refusal) return plan;
  if (plan !== "schema") return [commentOut(context, type)];
  const names = namesIn(context, unit);
  const { definition } = type.parts;
  const text = portableText(definition, context.catalog);
  const head = context.target.has(REPLACE_TYPE) ? "CREATE OR REPLACE TYPE" : "CREATE TYPE";
  const sql = createType(type, head, names.qualified(originalToken(context, type)), text);
  return [...names.prepare(context, unit), addStatementBefore(unit, sql), commentOut(context, type)];
}

/** The same, after the types of this statement that it is built on: each must be created before its users. */
export function hoistWithFoundations(context: RuleContext, type: Node<"TypeDeclaration">, unit: Unit): Conversion {
  const own = hoistDeclaration(context, type, unit);
  return own instanceof Refusal ? own : [...hoistFoundations(context, type), ...own];
}

/** Hoists the package's types, still declared in this statement, that a type is built on at any depth. */
export function hoistFoundations(context: RuleContext, type: Node<"TypeDeclaration">): Edit[] {
  const needed = new Set([type]);
  for (const { parts } of needed) {
    for (const foundation of foundationsOf(context, parts.definition)) {
      if (foundation.kind === "TypeDeclaration" && foundation.tree === type.tree) needed.add(foundation);
    }
  }
  needed.delete(type);
  return [...needed]
    .sort((a, b) => a.start - b.start)
    .flatMap((foundation) => {
      const unit = declaringUnit(foundation);
      const conversion = unit ? hoistDeclaration(context, foundation, unit) : [];
      return conversion instanceof Refusal ? [] : conversion;
    });
}

/** `definition` is the text of a RECORD or of a TABLE OF. */
export function createType(type: Node<"TypeDeclaration">, head: string, name: string, definition: string): string {
  const isRecord = type.parts.definition.kind === "RecordType";
  const shape = isRecord ? definition.slice("RECORD".length).trimStart() : definition;
  return `${inCaseOf(type.firstToken, head)} ${name} ${inCaseOf(type.firstToken, "AS")} ${shape};`;
}

/** Makes a use follow its type. It is empty where the use needs no change. */
export function followType(context: RuleContext, use: MemberUse, plan: Exclude<TypePlan, Refusal>): Conversion {
  const { name, member, declaration, unit, qualifier } = use;
  const written = spanning(name, member);
  if (plan === "cursor") return [replace(written, inCaseOf(name.tree.tokens[0] ?? member, "SYS_REFCURSOR"))];
  if (plan === "local") {
    const declarations = declareLocally(context, use);
    return declarations instanceof Refusal
      ? declarations
      : [...declarations, replace(written, localName(context, declaration))];
  }
  const prefix = qualifier.length > 1 ? `${qualifier[0]?.text}.` : undefined;
  const text = namesIn(context, unit).qualified(originalToken(context, declaration), prefix);
  return isSameName(text, name.tree.source.slice(written.start, written.end)) ? [] : [replace(written, text)];
}

/** Whether two spellings name the same, also after another rule has quoted one of them. */
export function isSameName(one: string, other: string): boolean {
  return one.replaceAll('"', "").toUpperCase() === other.replaceAll('"', "").toUpperCase();
}

export function originalToken(context: RuleContext, member: Declared): ReturnType<typeof lastSegment> {
  return lastSegment((originalOf(context, member)?.declaration ?? member).parts.name);
}

/** A type that leaves a package which stays gets a merged name. */
function namesIn(context: RuleContext, unit: Unit): FlatNames {
  return flatNamesOf(context, packageOf(context.catalog, unit)) ?? mergedNames(context, unit);
}

function mergedNames(context: RuleContext, unit: Unit): FlatNames {
  const name = nameOf(packageOf(context.catalog, unit)) ?? unit.parts.name;
  return new FlatNames(name, context.option(packageNameDelimiter));
}

function localName(context: RuleContext, type: Declared): string {
  const unit = declaringUnit(type);
  return unit ? mergedNames(context, unit).own(originalToken(context, type)) : type.parts.name.text;
}

function declareLocally(context: RuleContext, { name, declaration }: MemberUse): Conversion {
  let block = name.ancestor("Block");
  for (let outer = block; outer; outer = outer.ancestor("Block")) block = outer;
  if (!block) return refuse(`only a block can declare a type like ${declaration.parts.name.text}`);

  const scope = scopeOf(block);
  const needed = localTypesUnder(context, declaration);
  const declaredAs = (type: Declared): Declared | undefined => scope.get(localName(context, type).toUpperCase())?.[0];
  const missing = needed.filter((type) => !declaredAs(type));
  const present = needed.flatMap((type) => declaredAs(type)?.parent?.tokenAfter ?? []);
  const { declare } = block.parts;
  const first = declare ? (name.tree.tokens[declare.index + 1] ?? declare) : block.firstToken;
  const place = present.reduce((latest, token) => (token.start > latest.start ? token : latest), first);
  const lines = missing.map(
    (type) => `TYPE ${localName(context, type)} IS ${portableText(type.parts.definition, context.catalog)};`,
  );
  const needsDeclare = lines.length > 0 && !declare && block.parent?.kind !== "Subprogram";
  const indent = /[ \t]*$/.exec(place.source.slice(Math.max(0, place.start - 80), place.start))?.[0] ?? "";
  return [...(needsDeclare ? ["DECLARE"] : []), ...lines].map((line): Edit => ({
    ...insertBefore(place, `${line}\n${indent}`),
    stacks: true,
  }));
}

/** A type, after the others without a schema form that it is built on. */
function localTypesUnder(context: RuleContext, type: Declared): Node<"TypeDeclaration">[] {
  const original = originalOf(context, type)?.declaration;
  if (original?.kind !== "TypeDeclaration" || planFor(context, original) !== "local") return [];
  const foundations = foundationsOf(context, original.parts.definition);
  return [...new Set([...foundations.flatMap((foundation) => localTypesUnder(context, foundation)), original])];
}
