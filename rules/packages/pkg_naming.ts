import { findPackage, packageOf } from "../../src/catalog/programs.js";
import { converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Tree } from "../../src/syntax/tree.js";
import { PACKAGES, SCHEMA_IF_NOT_EXISTS } from "../../src/target/capabilities/packages.js";
import { Flattener } from "./lib/flatten.js";
import { followDrop, followGrant, followSynonym } from "./lib/flatten-statements.js";
import { followMember } from "./lib/flatten-uses.js";
import { Blocked, FlatNames, layoutOf } from "./lib/layout.js";
import { packageNameDelimiter } from "./lib/names.js";
import { afterOtherRules, isUnit, onUnits, titleOf, type Unit } from "./lib/units.js";
import { memberUses } from "./lib/uses.js";

const LOSSES =
  "Private members can be called like any other, and calls outside the project or in strings are not followed.";

const ORACLE = `CREATE PACKAGE pay AS
FUNCTION net (gross NUMBER, rate NUMBER := 0.2) RETURN NUMBER;
END pay;
/
CREATE PACKAGE BODY pay AS
FUNCTION net (gross NUMBER, rate NUMBER) RETURN NUMBER IS BEGIN RETURN gross * (1 - rate); END;
END pay;
/
SELECT pay.net(n) FROM t;`;

function example(name: string): string {
  return `/* gaussdb-lint pkg_naming: CREATE PACKAGE pay AS */
/* gaussdb-lint pkg_naming: FUNCTION net (gross NUMBER, rate NUMBER := 0.2) RETURN NUMBER; */
/* gaussdb-lint pkg_naming: END pay; */

/* gaussdb-lint pkg_naming: CREATE PACKAGE BODY pay AS */
CREATE OR REPLACE FUNCTION ${name} (gross NUMBER, rate NUMBER := 0.2) RETURN NUMBER IS BEGIN RETURN gross * (1 - rate); END;
/
/* gaussdb-lint pkg_naming: END pay; */

SELECT ${name}(n) FROM t;`;
}

export default defineRule({
  id: "pkg_naming",
  origin: "ugo",
  title: "Packages on a target that has none",
  description: `A package becomes stand-alone routines, with the specification's AUTHID and defaults. A constant becomes a
    function. Calls follow in every file, and so do grants and DROP PACKAGE; its synonyms are commented out.

    With \`schema\`, the database needs \`bind_procedure_searchpath\` in \`behavior_compat_options\` before the routines
    are loaded. Without it they look for tables only in the package's new schema. \`merge\` needs no setting.

    Unless the body follows at once, the specification becomes routines that only raise an error, so that callers can
    be loaded before the body. Load the body after it, and again whenever you load the specification.

    A package is left whole, with its callers, when it has variables, cursors or an initialisation section, when \`$IF\`
    chooses among its members by a value that is not known, or when a new name is too long or taken.`,
  advice: "Keep the package's state in a temporary table or pass it as parameters, and turn its members into routines.",
  default: "schema",
  values: {
    ignore: rejected(),
    schema: converts(
      "warning",
      "puts the routines in a schema named like the package",
      `There they find tables in other schemas only if behavior_compat_options has bind_procedure_searchpath. ${LOSSES}`,
    ),
    merge: converts("warning", "names each routine after the package and the member", LOSSES),
  },
  options: [packageNameDelimiter],
  silentWith: [PACKAGES],
  consults: [SCHEMA_IF_NOT_EXISTS],
  examples: [
    { oracle: ORACLE, gaussdb: example("pay$net"), parameters: { pkg_naming: "merge" } },
    {
      oracle: ORACLE,
      gaussdb: `CREATE SCHEMA IF NOT EXISTS pay;\n${example("pay.net")}`,
      parameters: { pkg_naming: "schema", gauss_version: "opengauss-6" },
    },
  ],
  visit: {
    ...onUnits(checkPackage),
    Grant: (grant, context) => context.converts && followGrant(grant, context),
    Revoke: (revoke, context) => context.converts && followGrant(revoke, context),
    Drop: (drop, context) => followDrop(drop, context),
    CreateSynonym(synonym, context) {
      const { target } = synonym.parts;
      if (context.converts) followSynonym(synonym, target, findPackage(context.catalog, target), context);
    },
  },
  tree: checkCallers,
});

function checkPackage(unit: Unit, context: RuleContext): void {
  const { name } = unit.parts;
  const layout = layoutOf(context, packageOf(context.catalog, unit));
  context.report({
    at: name,
    problem: `${name.text} is a package${context.target.has(PACKAGES) ? "" : ", which the target does not have"}.`,
    related: layout instanceof Blocked && layout.related.length > 0 ? layout.related : undefined,
    convert: () =>
      layout instanceof FlatNames
        ? new Flattener(context, unit, layout).convert()
        : refuse(layout?.reason ?? "the project does not hold it as a statement that can be converted"),
  });
}

function checkCallers(tree: Tree, context: RuleContext): void {
  if (!context.converts) return;
  let blocked: Set<Blocked> | undefined;
  for (const use of memberUses(tree, context.catalog)) {
    if (use.qualifier.length === 0) continue;
    const layout = layoutOf(context, packageOf(context.catalog, use.unit));
    const problem = `${titleOf(use.declaration)} is a member of a package.`;
    const edits = layout instanceof FlatNames ? followMember(context, use, layout) : undefined;
    if (edits?.length) {
      context.report({
        at: use.name,
        problem,
        level: "note",
        consequence: "The name follows it.",
        convert: () => afterOtherRules(edits),
      });
    } else if (layout instanceof Blocked && !isUnit(tree.body) && !blocked?.has(layout)) {
      (blocked ??= new Set()).add(layout);
      context.report({ at: use.name, problem, convert: () => refuse(`the package is not: ${layout.reason}`) });
    }
  }
}
