import { commentOut, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Declared } from "../../src/syntax/scope.js";
import { PACKAGE_CURSOR_VARIABLES, PACKAGE_CURSORS } from "../../src/target/capabilities/packages.js";
import { isCursorVariable } from "./lib/cursors.js";
import { convertsAt, declaringUnit, originalOf, titleOf } from "./lib/units.js";
import { memberUses } from "./lib/uses.js";

export default defineRule({
  id: "pkg_cursor_variable_support",
  origin: "ugo",
  title: "Cursors and cursor variables in a package",
  description: `No target takes a REF CURSOR variable that a package declares, and the oldest take no cursor in a
    specification. When the declaration is commented out, each use of it is an error.`,
  advice: "Declare it in the routine that opens it, and return it as a SYS_REFCURSOR.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the declaration out", "Code that uses it no longer compiles."),
  },
  silentWith: [PACKAGE_CURSORS, PACKAGE_CURSOR_VARIABLES],
  examples: [
    {
      oracle: "CREATE PACKAGE feed AS\n  results SYS_REFCURSOR;\n  total NUMBER;\nEND feed;\n/",
      gaussdb: `CREATE PACKAGE feed AS
  /* gaussdb-lint pkg_cursor_variable_support: results SYS_REFCURSOR; */
  total NUMBER;
END feed;
/`,
      parameters: { pkg_cursor_variable_support: "comment" },
    },
  ],
  visit: { CursorDeclaration: checkDeclaration, VariableDeclaration: checkDeclaration },
  tree(tree, context) {
    if (!context.converts) return;
    for (const { name, declaration } of memberUses(tree, context.catalog)) {
      const original = isUnsupported(declaration, context) ? originalOf(context, declaration) : undefined;
      if (!original || !convertsAt(context, context.rule, original.half, original.declaration.parts.name)) continue;
      context.report({
        at: name,
        problem: `This uses the cursor ${titleOf(declaration)}.`,
        convert: () => refuse("its declaration is commented out, and nothing takes its place", "error"),
      });
    }
  },
});

function checkDeclaration(declaration: Declared, context: RuleContext): void {
  if (!isUnsupported(declaration, context)) return;
  const what =
    declaration.kind === "CursorDeclaration" ? "a cursor in a package specification" : "a cursor variable in a package";
  context.report({
    at: declaration.parts.name,
    problem: `${titleOf(declaration)} is ${what}.`,
    convert: () => [commentOut(context, declaration)],
  });
}

function isUnsupported(declaration: Declared, context: RuleContext): boolean {
  const unit = declaringUnit(declaration);
  if (!unit) return false;
  if (declaration.kind !== "CursorDeclaration") return isCursorVariable(declaration, context.catalog);
  return unit.kind === "CreatePackage" && context.lacks(PACKAGE_CURSORS);
}
