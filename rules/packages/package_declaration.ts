import { packageOf } from "../../src/catalog/programs.js";
import {
  commentOut,
  converts,
  defineRule,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";

import type { Node } from "../../src/syntax/tree.js";
import { staysPackage } from "./lib/layout.js";
import { declaringUnit, isConditional, titleOf, type Unit } from "./lib/units.js";
import { memberUses, usesWithin } from "./lib/uses.js";

type Variable = Node<"VariableDeclaration">;

export default defineRule({
  id: "package_declaration",
  origin: "gaussdb",
  title: "Declarations that the target misreads in a package",
  description: `Oracle lets a body repeat a variable of its specification while it does not use it; that is commented out.

    In a specification, GaussDB takes the END of a CASE expression for the package's own unless it is in brackets, and
    the AS of a CAST in a parameter's default for the start of a body, so that is written with \`::\`. It also computes initial values when the specification is created, before the package's own functions exist.`,
  advice:
    "Declare each variable once, and assign what the package's functions compute in the body's initialisation section.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "removes the repetition, or adds brackets",
      "The declaration is put in a form that loads.",
    ),
  },
  examples: [
    {
      oracle: "CREATE PACKAGE terms AS\n  days NUMBER := CASE WHEN 1 > 0 THEN 30 END;\nEND terms;\n/",
      gaussdb: "CREATE PACKAGE terms AS\n  days NUMBER := (CASE WHEN 1 > 0 THEN 30 END);\nEND terms;\n/",
    },
  ],
  visit: {
    VariableDeclaration(variable, context) {
      const unit = declaringUnit(variable);
      if (!unit || !staysPackage(context, packageOf(context.catalog, unit))) return;
      if (unit.kind === "CreatePackage") checkInitialValue(variable, unit, context);
      else checkRepetition(variable, unit, context);
    },
    Parameter(parameter, context) {
      const { initial } = parameter.parts;
      const subprogram = parameter.parent?.parent;
      const unit = subprogram?.kind === "Subprogram" && !subprogram.parts.body ? declaringUnit(subprogram) : undefined;
      if (!initial || !unit) return;
      if (staysPackage(context, packageOf(context.catalog, unit))) checkDefault(parameter, initial, context);
    },
  },
});

function checkRepetition(variable: Variable, unit: Unit, context: RuleContext): void {
  const name = baseName(variable.parts.name);
  const [first] = packageOf(context.catalog, unit).publicMembers(name);
  if (first?.kind !== "VariableDeclaration" || isConditional(first) || isConditional(variable)) return;
  const isUsed = (): boolean =>
    memberUses(unit.tree, context.catalog).some(({ declaration }) => baseName(declaration.parts.name) === name);
  context.report({
    at: variable.parts.name,
    problem: `${titleOf(variable)} is declared in both the specification and the body.`,
    convert: () =>
      isUsed() ? refuse("it is used, and either declaration could be meant") : [commentOut(context, variable)],
  });
}

function checkInitialValue(variable: Variable, unit: Unit, context: RuleContext): void {
  const value = variable.parts.initial?.parts.value;
  if (!value) return;
  if (value.lastToken.value === "END") {
    context.report({
      at: value.lastToken,
      problem: `The initial value of ${titleOf(variable)} ends with END, which the target takes for the end of the package.`,
      convert: () => [insertBefore(value, "("), insertAfter(value, ")")],
    });
  }
  for (const use of usesWithin(value, context.catalog)) {
    if (use.unit !== unit || use.declaration.kind !== "Subprogram") continue;
    context.report({
      at: use.name,
      problem: `The initial value of ${titleOf(variable)} calls ${use.member.text}, which has no body yet.`,
      convert: () => refuse("the value would have to be assigned in the body"),
    });
  }
}

function checkDefault(parameter: Node<"Parameter">, initial: Node, context: RuleContext): void {
  const casts = initial.descendants("Cast");
  for (const word of initial.tokens.filter(({ value }) => value === "AS" || value === "IS")) {
    const cast = casts.find(({ parts }) => parts.keyword.value === "CAST" && parts.type.tokenBefore === word);
    context.report({
      at: word,
      problem: `The default of ${parameter.parts.name.text} holds ${word.value}, which the target takes for the start of a body.`,
      convert: () =>
        cast && cast.parts.type.tokenAfter === cast.lastToken
          ? [replace(cast.parts.keyword, "("), replace(word, ")::")]
          : refuse("the expression cannot be written without that word"),
    });
  }
}
