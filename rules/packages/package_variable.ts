import { packageOf } from "../../src/catalog/programs.js";
import {
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { chainAround } from "../../src/syntax/chains.js";
import { baseName } from "../../src/syntax/names.js";

import {
  COLLECTIONS_IN_HEADINGS,
  OWN_VARIABLES_AS_DEFAULTS,
  PACKAGE_VARIABLES_IN_SQL,
} from "../../src/target/capabilities/packages.js";
import { inlinedValue } from "./lib/constants.js";
import { hasTableDefault, textInPlaceOf } from "./lib/declared-types.js";
import { staysPackage } from "./lib/layout.js";
import { declarationInForce, isUnit, titleOf } from "./lib/units.js";
import { type MemberUse, memberUses } from "./lib/uses.js";

export default defineRule({
  id: "package_variable",
  origin: "gaussdb",
  title: "A package variable outside PL/SQL",
  description: `GaussDB sees a package's variables and constants only in PL/SQL statements and declarations: not in a
    parameter's default, the heading of a stand-alone routine, or SQL outside a block. There a constant's value is
    written out, and so is the type behind a %TYPE.`,
  advice: "Return the variable from a function of the package, and call that.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes a constant's value, or a variable's type", "What it stands for is written out."),
  },
  silentWith: [PACKAGE_VARIABLES_IN_SQL],
  consults: [OWN_VARIABLES_AS_DEFAULTS],
  examples: [
    {
      oracle: `CREATE PACKAGE terms AS days CONSTANT NUMBER := 30; END terms;
/
CREATE PROCEDURE remind (after_days NUMBER := terms.days) IS BEGIN NULL; END;
/`,
      gaussdb: `CREATE PACKAGE terms AS days CONSTANT NUMBER := 30; END terms;
/
CREATE PROCEDURE remind (after_days NUMBER := 30) IS BEGIN NULL; END;
/`,
    },
  ],
  tree(tree, context) {
    for (const use of memberUses(tree, context.catalog)) {
      const { declaration } = use;
      if (declaration.kind !== "VariableDeclaration") continue;
      const place = unsupportedPlace(use, context);
      if (place === undefined || !staysPackage(context, packageOf(context.catalog, use.unit))) continue;
      context.report({
        at: use.name,
        problem: `${titleOf(declaration)} is used in ${place}.`,
        convert: () => writeOut(use, context),
      });
    }
  },
});

function unsupportedPlace({ name, unit }: MemberUse, context: RuleContext): string | undefined {
  const statement = name.tree.body;
  const holder = chainAround(name).ancestor("Parameter", "ReturnClause", "Declaration", "Block", "ExecuteCommand");
  if (!holder) return "SQL outside a block";
  if (name.parent?.kind === "VarrayType") return "the size of a VARRAY";
  // collection_parameter reports such a default, whatever it holds.
  if (
    holder.kind === "Parameter" &&
    !context.target.has(COLLECTIONS_IN_HEADINGS) &&
    hasTableDefault(holder, context.catalog)
  )
    return undefined;
  const isHeading =
    holder.kind === "Parameter" ? holder.parent?.parent?.kind === "Subprogram" : holder.kind === "ReturnClause";
  if (!isHeading || holder.ancestor("Block")) return undefined;
  if (name.parent?.kind === "AnchoredType")
    return isUnit(statement) ? undefined : "the heading of a stand-alone routine";
  const isOwn = isUnit(statement) && baseName(statement.parts.name) === baseName(unit.parts.name);
  return isOwn && !context.lacks(OWN_VARIABLES_AS_DEFAULTS) ? undefined : "a parameter's default";
}

function writeOut({ name, rest, declaration }: MemberUse, context: RuleContext): Conversion {
  const { catalog } = context;
  const variable = declarationInForce(context, declaration);
  if (variable?.kind !== "VariableDeclaration") return refuse("conditional compilation chooses its declaration");
  const site = name.parent;
  if (rest.length > 0) return refuse("it is a part of a record or a collection");
  if (site?.kind === "AnchoredType") return [replace(site, textInPlaceOf(site, variable.parts.type, catalog))];
  const value = inlinedValue(variable, catalog);
  if (value === undefined) return refuse("its value is known only at run time");
  // The target computes with whole literals in 32 bits.
  const mayOverflow = site?.kind === "Binary" && site.parts.operator === "*" && /^\d+$/.test(value);
  return [replace(name, mayOverflow ? `CAST(${value} AS NUMBER)` : value)];
}
