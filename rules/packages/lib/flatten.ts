import { packageOf } from "../../../src/catalog/programs.js";
import {
  commentOut,
  commentOutTokens,
  type Conversion,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  Refusal,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import { endOfLine, endsLine } from "../../../src/syntax/characters.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { baseName, lastSegment, storedName } from "../../../src/syntax/names.js";
import type { DeclarationBody } from "../../../src/syntax/nodes/plsql.js";
import { resolveInScope, scopeOf } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isCompiled } from "./conditions.js";
import { fixedValueOf } from "./constants.js";
import { unsizedText } from "./declared-types.js";
import { missingDefaults } from "./defaults.js";
import { followMember } from "./flatten-uses.js";
import { hoistDeclaration, originalToken } from "./hoist-types.js";
import type { FlatNames } from "./layout.js";

import { overloadsOf, subprogramsAmong } from "./overloads.js";
import type { Subprogram } from "./signatures.js";
import { afterOtherRules, originalOf, titleOf, type Unit } from "./units.js";
import { memberUses, portableText, startsWithTable } from "./uses.js";

/** Turns one half of a package into statements of their own. */
export class Flattener {
  private readonly owner;

  constructor(
    private readonly context: RuleContext,
    private readonly unit: Unit,
    private readonly names: FlatNames,
  ) {
    this.owner = packageOf(context.catalog, unit);
  }

  convert(): Conversion {
    const edits = [...this.opening(), ...this.closing()];
    for (const item of this.unit.parts.declarations) {
      const conversion = item.kind === "Declaration" ? this.member(item.parts.body, item) : [];
      if (conversion instanceof Refusal) return conversion;
      edits.push(...conversion);
    }
    const removed = edits.filter(({ discards }) => discards);
    const references = this.references().filter((edit) => !removed.some((span) => contains(span, edit)));
    return afterOtherRules([...(this.context.isDynamic ? withoutLastRun(edits) : edits), ...references]);
  }

  private opening(): Edit[] {
    const { context, unit, names } = this;
    const schema = unit.kind === "CreatePackage" ? names.prepare(context, unit) : [];
    const heading = commentOutTokens(context, unit.firstToken, unit.parts.is ?? unit.parts.name.lastToken);

    return [...schema, heading, ...(unit.kind === "CreatePackageBody" ? this.earlyStubs(unit) : [])];
  }

  private closing(): Edit[] {
    const { context, unit } = this;
    const ending = (unit.kind === "CreatePackageBody" ? unit.parts.initializer : undefined) ?? unit.parts.end ?? unit;
    const terminator = unit.tree.root?.parts.terminator;
    const comment = commentOutTokens(context, ending.firstToken, unit.lastToken);
    return terminator ? [comment, replace(terminator, "")] : [comment];
  }

  private member(member: DeclarationBody, item: Node): Conversion {
    const { context, unit } = this;
    if (member.kind === "TypeDeclaration") return hoistDeclaration(context, member, unit);
    if (member.kind === "Subprogram") return this.subprogram(member, item);
    if (member.kind !== "VariableDeclaration") return [commentOut(context, member)];
    if (fixedValueOf(member, context.catalog)) return this.constant(member, item);
    const isKnown = originalOf(context, member) !== undefined;
    return isKnown ? [commentOut(context, member)] : refuse(`${member.parts.name.text} holds state for the session`);
  }

  /** The declaration stays inside its function, so its type still rounds, pads and checks the value. */
  private constant(constant: Node<"VariableDeclaration">, item: Node): Edit[] {
    const { name, type } = constant.parts;
    const word = (keywords: string): string => inCaseOf(constant.parts.constant ?? name.firstToken, keywords);
    const flat = this.names.qualified(originalToken(this.context, constant));
    const returned = unsizedText(type, this.context.catalog);
    return [
      insertBefore(
        item,
        `${word("CREATE OR REPLACE FUNCTION")} ${flat} ${word("RETURN")} ${returned} ${word("IMMUTABLE IS")} `,
      ),
      insertAfter(item, ` ${word("BEGIN RETURN")} ${name.text}; ${word("END")};${runAfter(item)}`),
    ];
  }

  private subprogram(subprogram: Subprogram, item: Node): Edit[] {
    const { context, unit, names } = this;
    const { keyword, name, body, is } = subprogram.parts;
    if (!body && unit.kind === "CreatePackage" && this.isBodyNext()) return [commentOut(context, subprogram)];

    const member = originalToken(context, subprogram);
    const edits = [
      insertBefore(keyword, `${inCaseOf(keyword, "CREATE OR REPLACE")} `),
      replace(name, names.qualified(member)),
    ];
    const options = this.optionsOf(subprogram);
    if (!is) return [...edits, replace(item.lastToken, ` ${options}${stubBody(subprogram)}${runAfter(item)}`)];

    const label = body?.kind === "Block" ? body.parts.end?.parts.label : undefined;
    if (label) edits.push(replace(label, names.own(member)));
    if (options !== "") edits.push(insertBefore(is, is.source[is.start - 1] === ")" ? ` ${options}` : options));
    if (unit.kind === "CreatePackageBody")
      edits.push(...missingDefaults(subprogram, unit, context.catalog).map(({ edit }) => edit));
    return [...edits, terminate(item)];
  }

  /** Without the option PACKAGE, an overload would silently replace the one before it. */
  private optionsOf({ parts: { keyword, name } }: Subprogram): string {
    const authid = this.owner.specification?.body.parts.options.find((option) => option.kind === "Authid");
    const defined = subprogramsAmong(scopeOf(this.unit).get(baseName(name)) ?? []).filter(({ parts }) => parts.body);
    const isOverloaded = defined.length > 1 || overloadsOf(this.owner, baseName(name), this.context.catalog).length > 1;
    return (authid ? `${authid.text} ` : "") + (isOverloaded ? inCaseOf(keyword, "PACKAGE ") : "");
  }

  /** Nothing runs between the two halves, so nothing needs the routines before they are defined. */
  private isBodyNext(): boolean {
    const { specification, body } = this.owner;
    if (
      !specification ||
      specification.isDynamic ||
      body?.path !== specification.path ||
      body.offset < specification.offset
    )
      return false;
    return body.body.tree.start <= specification.body.tree.end;
  }

  /** The target wants a procedure to exist when a call to it is compiled, and a function when a default uses it. */
  private earlyStubs(body: Node<"CreatePackageBody">): Edit[] {
    if (!this.isBodyNext()) return [];
    const { catalog } = this.context;
    const early = new Set<Subprogram>();
    for (const { name, member } of memberUses(body.tree, catalog)) {
      const defined = subprogramsAmong(scopeOf(body).get(storedName(member)) ?? []).filter(
        ({ start }) => start > name.start,
      );
      for (const declaration of subprogramsAmong(this.owner.publicMembers(storedName(member)))) {
        const isChecked = !declaration.parts.returns || name.ancestor("Parameter") !== undefined;
        if (isChecked && defined.length > 0 && isCompiled(this.context, declaration)) early.add(declaration);
      }
    }
    return [...early].map((declaration) => ({ ...insertBefore(body, this.stubOf(declaration)), stacks: true }));
  }

  private stubOf(declaration: Subprogram): string {
    const { keyword, name, parameterList, returns } = declaration.parts;
    const heading = [parameterList, returns].flatMap((part) => (part ? portableText(part, this.context.catalog) : []));
    const head = `${inCaseOf(keyword, "CREATE OR REPLACE")} ${keyword.text} ${this.names.qualified(lastSegment(name))}`;
    return `${[head, ...heading].join(" ")} ${this.optionsOf(declaration)}${stubBody(declaration)}\n/\n`;
  }

  /** Names that relied on standing inside the package. */
  private references(): Edit[] {
    const { context, unit, names } = this;
    const uses = memberUses(unit.tree, context.catalog).filter(({ qualifier }) => qualifier.length === 0);
    const members = uses.flatMap(
      (use) => followMember(context, use, names) ?? insertBefore(use.name, `${names.owner.text}.`),
    );
    return [...members, ...unit.descendants("Name").flatMap((name) => this.routineQualifier(name))];
  }

  /** `run.id`, where `id` is a parameter or a variable of the member `run`. */
  private routineQualifier(name: Node<"Name">): Edit[] {
    const [first] = name.parts.segments;
    if (!first || name.parts.segments.length < 2 || this.names.schema !== undefined) return [];
    const resolved = scopeOf(this.unit).has(storedName(first)) ? resolveInScope(name) : undefined;
    const routine = resolved?.declaration.ancestor("Subprogram");
    const isQualified = resolved && resolved.rest.length < name.parts.segments.length - 1;
    if (!isQualified || !routine || baseName(routine.parts.name) !== storedName(first) || startsWithTable(name))
      return [];
    return [replace(first, this.names.own(originalToken(this.context, routine)))];
  }
}

/** A declaration lets callers compile before the definition has run; so does a routine that only says so. */
function stubBody(declaration: Subprogram): string {
  const message = quoteString(`The body of ${titleOf(declaration).replaceAll("%", "%%")} has not been loaded`);
  const word = (keywords: string): string => inCaseOf(declaration.parts.keyword, keywords);
  return `${word("IS BEGIN RAISE EXCEPTION")} ${message}; ${word("END")};`;
}

function runAfter(item: Node): string {
  return endsLine(item.tree.source, item.end) ? "\n/" : "\n/\n";
}

/** A comment at the end of the line stays on it. */
function terminate(item: Node): Edit {
  const { source } = item.tree;
  const end = endOfLine(source, item.end);
  const hasComment = source.slice(item.end, end).trimStart().startsWith("--");
  return hasComment ? { start: end, end, text: "\n/" } : insertAfter(item, runAfter(item));
}

/** In dynamic SQL a `/` serves only to part statements, which then each get a string of their own. */
function withoutLastRun(edits: readonly Edit[]): Edit[] {
  const run = /\n\/\n?$/;
  const last = edits.findLast(({ text }) => run.test(text));
  return edits.map((edit) => (edit === last ? { ...edit, text: edit.text.replace(run, "") } : edit));
}
