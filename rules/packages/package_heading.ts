import { packageOf } from "../../src/catalog/programs.js";
import { commentOut, converts, defineRule, leaves, refuse, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import { scopeOf } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { missingDefaults } from "./lib/defaults.js";
import { staysPackage } from "./lib/layout.js";
import { subprogramsAmong } from "./lib/overloads.js";
import { counterpartOf, isImplementedElsewhere, type Subprogram } from "./lib/signatures.js";
import { isConditional, membersOf, titleOf } from "./lib/units.js";

type Body = Node<"CreatePackageBody">;

export default defineRule({
  id: "package_heading",
  origin: "gaussdb",
  title: "A package body that differs from its specification",
  description: `GaussDB takes a parameter's default from the body alone, so a default that only the declaration has is
    copied there. It refuses a body that declares a public subprogram again, and one that leaves a declared subprogram
    undefined or gives it other parameters.

    A body whose specification is not in the project gets a warning, since none of this can be checked.`,
  advice: "Give the subprogram the same heading in the specification and the body.",
  default: "convert",
  values: {
    ignore: leaves("error", "The target rejects the body, or the calls that rely on the default."),
    convert: converts("note", "makes the body agree with the specification", "The body is made to agree."),
  },
  examples: [
    {
      oracle: `CREATE PACKAGE pay AS PROCEDURE run (days NUMBER DEFAULT 30); END pay;
/
CREATE PACKAGE BODY pay AS PROCEDURE run (days NUMBER) IS BEGIN NULL; END; END pay;
/`,
      gaussdb: `CREATE PACKAGE pay AS PROCEDURE run (days NUMBER DEFAULT 30); END pay;
/
CREATE PACKAGE BODY pay AS PROCEDURE run (days NUMBER DEFAULT 30) IS BEGIN NULL; END; END pay;
/`,
    },
  ],
  visit: {
    CreatePackageBody(body, context) {
      const owner = packageOf(context.catalog, body);
      const { specification } = owner;
      if (!staysPackage(context, owner)) return;
      for (const subprogram of membersOf(body, "Subprogram")) checkSubprogram(subprogram, body, context);
      if (!specification) return reportLoneBody(body, context);
      // Later passes see headings that other rules have changed, and the specification as it was read.
      const original = owner.body?.body;
      if (original?.text !== body.text || body.tree.errors.length > 0) return;
      if (body.parts.declarations.some(({ kind }) => kind !== "Declaration" && kind !== "Conditional")) return;
      for (const declaration of membersOf(specification.body, "Subprogram")) {
        if (isConditional(declaration) || isDefined(declaration, body, context)) continue;
        context.report({
          at: body.parts.name,
          problem: `The body has no definition of ${titleOf(declaration)} with the heading that the specification gives it.`,
          related: [specification.locate(declaration.parts.name, "It is declared here.")],
          convert: () => refuse("only you know which of the two is meant"),
        });
      }
    },
  },
});

function checkSubprogram(subprogram: Subprogram, body: Body, context: RuleContext): void {
  const { catalog } = context;
  const { name } = subprogram.parts;
  for (const { parameter, edit } of missingDefaults(subprogram, body, catalog)) {
    context.report({
      at: parameter.parts.name,
      problem: `The default of ${parameter.parts.name.text} is only in the declaration of ${titleOf(subprogram)}.`,
      convert: () => [edit],
    });
  }
  if (subprogram.parts.body) return;
  const declared = subprogramsAmong(packageOf(catalog, body).publicMembers(baseName(name)));
  if (!counterpartOf(subprogram, declared, catalog) || !isDefined(subprogram, body, context)) return;
  context.report({
    at: name,
    problem: `The specification already declares ${titleOf(subprogram)}.`,
    convert: () => [commentOut(context, subprogram)],
  });
}

function isDefined(declaration: Subprogram, body: Body, { catalog }: RuleContext): boolean {
  const isImplemented = (subprogram: Subprogram): boolean =>
    subprogram.parts.body !== undefined || isImplementedElsewhere(subprogram);
  const namesakes = subprogramsAmong(scopeOf(body).get(baseName(declaration.parts.name)) ?? []);
  return (
    isImplemented(declaration) || counterpartOf(declaration, namesakes.filter(isImplemented), catalog) !== undefined
  );
}

function reportLoneBody({ parts: { name } }: Body, context: RuleContext): void {
  context.report({
    at: name,
    problem: `The project has no specification of the package ${name.text}.`,
    level: "warning",
    consequence:
      "The body loads only if the database has one, and what the specification declares is not followed here.",
    advice: "Add the specification to the files that are checked.",
  });
}
