import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { storedName } from "../../src/syntax/names.js";
import type { TypeNode } from "../../src/syntax/nodes/common.js";
import { declarationsAt, type Declared } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { PACKAGE_SUBTYPES } from "../../src/target/capabilities/packages.js";
import { textInPlaceOf, unsizedText } from "./lib/declared-types.js";
import { convertsAt, declarationInForce, declaringUnit, originalOf, titleOf } from "./lib/units.js";
import { type MemberUse, memberUses, portableText } from "./lib/uses.js";

const UNSETTLED = "conditional compilation chooses its base type";

export default defineRule({
  id: "package_subtype",
  origin: "gaussdb",
  title: "SUBTYPE in a package",
  description: `The type behind a subtype is written at each use, in every file, and the declaration is commented out. A
    subtype's NOT NULL or RANGE is no longer checked.`,
  advice: "Write the base type, or anchor the declaration to a column with %TYPE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the base type at each use", "The base type takes its place."),
  },
  silentWith: [PACKAGE_SUBTYPES],
  examples: [
    {
      oracle: "CREATE PACKAGE geo AS\n  SUBTYPE code IS VARCHAR2(2);\n  home code;\nEND geo;\n/",
      gaussdb:
        "CREATE PACKAGE geo AS\n  /* gaussdb-lint package_subtype: SUBTYPE code IS VARCHAR2(2); */\n  home VARCHAR2(2);\nEND geo;\n/",
    },
  ],
  visit: {
    SubtypeDeclaration(subtype, context) {
      if (!declaringUnit(subtype)) return;
      const isChecked =
        subtype.parts.nullability?.parts.isNotNull === true || subtype.descendants("RangeConstraint").length > 0;
      const loss = {
        level: "warning",
        consequence: "The base type takes its place, without the subtype's constraint.",
      } as const;
      context.report({
        at: subtype.parts.name,
        problem: `${titleOf(subtype)} is a subtype.`,
        ...(isChecked && context.converts ? loss : {}),
        convert: () => (baseTypeOf(subtype, context) ? [commentOut(context, subtype)] : refuse(UNSETTLED)),
      });
    },
  },
  tree(tree, context) {
    if (!context.converts) return;
    for (const use of memberUses(tree, context.catalog)) {
      const { declaration, name } = use;
      if (declaration.kind !== "SubtypeDeclaration") continue;
      const original = originalOf(context, declaration);
      if (!original || !convertsAt(context, context.rule, original.half, original.declaration.parts.name)) continue;
      context.report({
        at: name,
        problem: `${titleOf(declaration)} is a subtype.`,
        convert: () => expand(use, context),
      });
    }
  },
});

/** The base type, unless conditional compilation leaves it open. */
function baseTypeOf(subtype: Declared, context: RuleContext): TypeNode | undefined {
  const inForce = declarationInForce(context, subtype);
  const type = inForce?.kind === "SubtypeDeclaration" ? inForce.parts.type : undefined;
  return type?.kind === "Conditional" ? undefined : type;
}

function expand(use: MemberUse, context: RuleContext): Conversion {
  const { name, member, rest } = use;
  const { catalog } = context;
  const type = baseTypeOf(use.declaration, context);
  if (!type) return refuse(UNSETTLED);
  const base = type.kind === "AnchoredType" ? type.parts.anchor : type.parts.userType;
  if (base && isHidden(base, name)) return refuse(`${base.firstToken.text} means something else here`);

  const site = name.parent;
  if (site?.kind === "DataType") {
    if (site.parts.sizes.length > 0) return [replace(name, unsizedText(type, catalog))];
    return [replace(name, textInPlaceOf(site, type, catalog))];
  }
  if (site?.kind === "AnchoredType" && rest.length === 0) return [replace(site, textInPlaceOf(site, type, catalog))];
  // What is left is a field of a record, or a constructor.
  return base ? [replace(spanning(name, member), portableText(base, catalog))] : [];
}

/** Whether a declaration around the use would capture the name that the base type starts with. */
function isHidden(base: Node<"Name">, use: Node<"Name">): boolean {
  const identifier = storedName(base.firstToken);
  const [hiding] = declarationsAt(use, identifier);
  return hiding !== undefined && !declaringUnit(hiding) && declarationsAt(base, identifier).length === 0;
}
