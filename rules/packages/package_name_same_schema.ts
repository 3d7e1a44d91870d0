import { findPackage, type Package, packageOf } from "../../src/catalog/programs.js";
import { converts, defineRule, refuse, rejected, replace, type RuleContext } from "../../src/rule/index.js";
import { baseName, lastSegment, storedName } from "../../src/syntax/names.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { PACKAGE_NAMED_LIKE_SCHEMA } from "../../src/target/capabilities/packages.js";
import { flatNamesOf, staysPackage } from "./lib/layout.js";
import { isSchemaName, nameApartFromSchema } from "./lib/schema-clash.js";
import { afterOtherRules, nameOf, onUnits, type Unit } from "./lib/units.js";
import { memberUses } from "./lib/uses.js";

export default defineRule({
  id: "package_name_same_schema",
  origin: "ugo",
  title: "A package named like a schema",
  description: `GaussDB reads \`a.b\` as a schema's object or a package's member, so it refuses a package that has a
    schema's name. The schemas are GaussDB's own, and those that the project creates or puts objects in.`,
  advice: "Rename the package or the schema.",
  default: "ignore",
  values: {
    ignore: rejected(),
    rename: converts(
      "warning",
      "adds `_pkg` to its name, at each use too",
      "Callers outside the project must use the new name.",
    ),
  },
  silentWith: [PACKAGE_NAMED_LIKE_SCHEMA],
  examples: [
    {
      oracle: "CREATE PACKAGE snapshot AS\n  taken DATE;\nEND snapshot;\n/\nBEGIN snapshot.taken := NULL; END;\n/",
      gaussdb:
        "CREATE PACKAGE snapshot_pkg AS\n  taken DATE;\nEND snapshot_pkg;\n/\nBEGIN snapshot_pkg.taken := NULL; END;\n/",
      parameters: { package_name_same_schema: "rename" },
    },
  ],
  visit: {
    ...onUnits(checkPackage),
    GrantTarget({ parts: { objectType = "PACKAGE", names } }, context) {
      if (objectType === "PACKAGE") for (const name of names) followName(name, context);
    },
    Drop: ({ parts }, context) => parts.objectType.startsWith("PACKAGE") && followName(parts.name, context),
    AlterObject: ({ parts }, context) => parts.objectType === "PACKAGE" && followName(parts.name, context),
    CreateSynonym: ({ parts }, context) => followName(parts.target, context),
  },
  tree(tree, context) {
    if (!context.converts) return;
    for (const { qualifier, unit } of memberUses(tree, context.catalog)) {
      const written = qualifier.at(-1);
      if (written && isSchemaName(storedName(written), context.catalog))
        follow(written, packageOf(context.catalog, unit), context);
    }
  },
});

function checkPackage(unit: Unit, context: RuleContext): void {
  const { name, end } = unit.parts;
  if (!isSchemaName(baseName(name), context.catalog)) return;
  const owner = packageOf(context.catalog, unit);
  if (flatNamesOf(context, owner)) return;
  const label = end?.parts.label;
  context.report({
    at: name,
    problem: `The package ${name.text} has the name of a schema.`,
    convert() {
      if (!staysPackage(context, owner)) return refuse("the package is to be taken apart, and cannot be");
      const renamed = nameApartFromSchema(context, owner) ?? [];
      if (typeof renamed !== "string") return renamed;
      return [replace(lastSegment(name), renamed), ...(label ? [replace(label, renamed)] : [])];
    },
  });
}

function followName(name: Node<"Name"> | undefined, context: RuleContext): void {
  if (!context.converts || !name || name.parts.link) return;
  const owner = findPackage(context.catalog, name);
  if (owner) follow(lastSegment(name), owner, context);
}

function follow(written: Token, owner: Package, context: RuleContext): void {
  const name = nameOf(owner);
  if (!name || baseName(name) !== storedName(written)) return;
  const renamed = nameApartFromSchema(context, owner);
  if (typeof renamed !== "string" || !staysPackage(context, owner)) return;
  context.report({
    at: written,
    problem: `The package ${written.text} has the name of a schema.`,
    level: "note",
    consequence: `It is now ${renamed}.`,
    convert: () => afterOtherRules([replace(written, renamed)]),
  });
}
