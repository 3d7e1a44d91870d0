import { converts, defineRule, Refusal, rejected } from "../../src/rule/index.js";
import { PACKAGES, REPLACE_TYPE, TABLE_TYPES } from "../../src/target/capabilities/packages.js";
import { effectivePlan, followType, hoistWithFoundations } from "./lib/hoist-types.js";
import { packageNameDelimiter } from "./lib/names.js";
import { afterOtherRules, declaringUnit, titleOf } from "./lib/units.js";
import { memberUses } from "./lib/uses.js";

export default defineRule({
  id: "udt_support_inside_package",
  origin: "ugo",
  title: "Types declared in a package",
  description: `Without packages, their types need another home. A RECORD becomes a composite type, and a nested table a
    TABLE OF type where the target has those; both are named like the package's routines. A REF CURSOR type becomes
    SYS_REFCURSOR. Uses follow in every file.

    What CREATE TYPE cannot express, such as an associative array or a field with a default, is declared anew in each
    routine that uses it. That fails for the type of a parameter or a result.`,
  advice: "Pass the elements in a temporary table or a cursor, and declare the type where it is used.",
  default: "create_type",
  values: {
    ignore: rejected(),
    create_type: converts("note", "makes it a schema-level type", "It is declared outside the package."),
  },
  options: [packageNameDelimiter],
  silentWith: [PACKAGES],
  consults: [TABLE_TYPES, REPLACE_TYPE],
  examples: [
    {
      oracle: "CREATE PACKAGE geo AS\n  TYPE spot IS RECORD (x NUMBER, y NUMBER);\n  home spot;\nEND geo;\n/",
      gaussdb: `CREATE TYPE geo$spot AS (x NUMBER, y NUMBER);
CREATE PACKAGE geo AS
  /* gaussdb-lint udt_support_inside_package: TYPE spot IS RECORD (x NUMBER, y NUMBER); */
  home geo$spot;
END geo;
/`,
      parameters: { udt_support_inside_package: "create_type" },
    },
  ],
  visit: {
    TypeDeclaration(type, context) {
      const unit = declaringUnit(type);
      if (!unit) return;
      context.report({
        at: type.parts.name,
        problem: `The type ${titleOf(type)} is declared in a package.`,
        convert: () => hoistWithFoundations(context, type, unit),
      });
    },
  },
  tree(tree, context) {
    if (!context.converts) return;
    for (const use of memberUses(tree, context.catalog)) {
      if (use.declaration.kind !== "TypeDeclaration") continue;
      const plan = effectivePlan(context, use.declaration, use.unit);
      const isInDeclaration = declaringUnit(use.name.ancestor("TypeDeclaration") ?? use.name) !== undefined;
      const conversion =
        plan instanceof Refusal || (plan === "local" && isInDeclaration) ? [] : followType(context, use, plan);
      if (!(conversion instanceof Refusal) && conversion.length === 0) continue;
      const problem = `The type ${titleOf(use.declaration)} is declared in a package.`;
      context.report({
        at: use.name,
        problem,
        convert: () => (conversion instanceof Refusal ? conversion : afterOtherRules(conversion)),
      });
    }
  },
});
