import { packageOf } from "../../src/catalog/programs.js";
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
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { PACKAGE_CURSORS, SHARED_PACKAGE_CURSORS } from "../../src/target/capabilities/packages.js";
import { isInHeading } from "./lib/declared-types.js";
import { staysPackage } from "./lib/layout.js";
import { declaringUnit, isUnit, titleOf } from "./lib/units.js";
import { type MemberUse, memberUses, portableText } from "./lib/uses.js";

type Cursor = Node<"CursorDeclaration">;

export default defineRule({
  id: "package_cursor",
  origin: "gaussdb",
  title: "A package's cursor used beyond its reach",
  description: `A specification cannot declare a cursor and leave its query to the body. Such a declaration is commented
    out, which leaves the cursor private.

    Some targets also refuse a cursor's %ROWTYPE in a heading or outside its package, and do not open a cursor with
    parameters from outside. Where the cursor returns a table's whole rows, the table's %ROWTYPE is written.`,
  advice: "Declare a RECORD type for the row, and return the rows from a function as a SYS_REFCURSOR.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "writes the row type out, or leaves the cursor to the body",
      "The cursor stays within its reach.",
    ),
  },
  consults: [SHARED_PACKAGE_CURSORS],
  examples: [
    {
      oracle:
        "CREATE PACKAGE feed AS\n  CURSOR rest IS SELECT * FROM t;\n  PROCEDURE send (item rest%ROWTYPE);\nEND feed;\n/",
      gaussdb:
        "CREATE PACKAGE feed AS\n  CURSOR rest IS SELECT * FROM t;\n  PROCEDURE send (item t%ROWTYPE);\nEND feed;\n/",
      parameters: { gauss_version: "opengauss-6" },
    },
  ],
  visit: {
    CursorDeclaration(cursor, context) {
      if (cursor.parts.query || declaringUnit(cursor)?.kind !== "CreatePackage" || !context.target.has(PACKAGE_CURSORS))
        return;
      const loss = {
        level: "warning",
        consequence: "It is left to the body, so only the package can use it.",
      } as const;
      context.report({
        at: cursor.parts.name,
        problem: `The cursor ${titleOf(cursor)} is declared without its query.`,
        ...(context.converts ? loss : {}),
        convert: () => [commentOut(context, cursor)],
      });
    },
  },
  tree(tree, context) {
    for (const use of memberUses(tree, context.catalog)) {
      if (use.declaration.kind === "CursorDeclaration") checkUse(use, use.declaration, context);
    }
  },
});

function checkUse({ name, qualifier, unit }: MemberUse, cursor: Cursor, context: RuleContext): void {
  if (!staysPackage(context, packageOf(context.catalog, unit))) return;
  const { body } = name.tree;
  const isInside = isUnit(body) && baseName(body.parts.name) === baseName(unit.parts.name);
  const isWithdrawn = !cursor.parts.query && !(isInside && body.kind === "CreatePackageBody");
  const isLimited = context.lacks(SHARED_PACKAGE_CURSORS);
  const site = name.parent;
  if (site?.kind === "AnchoredType") {
    if (!isWithdrawn && !(isLimited && (!isInside || isInHeading(site)))) return;
    const problem = `The target cannot use the row type of the cursor ${titleOf(cursor)} here.`;
    context.report({ at: site, problem, convert: () => writeRowType(site, cursor, context) });
  } else if (isWithdrawn || (isLimited && !isInside && cursor.parts.parameterList && isOpened(name))) {
    const problem = `The cursor ${titleOf(cursor)} is used outside its package.`;
    context.report({ at: name, problem, convert: () => refuse("only the package's body can open it") });
  } else if (qualifier.length > 1 && site?.kind !== "Iteration") {
    const problem = `The cursor ${titleOf(cursor)} is named with its schema.`;
    context.report({
      at: name,
      problem,
      convert: () => refuse("without the schema, the name might mean another package"),
    });
  }
}

function isOpened({ parent }: Node<"Name">): boolean {
  return parent?.kind === "Call" || parent?.kind === "OpenCursor" || parent?.kind === "Iteration";
}

function writeRowType(site: Node, cursor: Cursor, { catalog }: RuleContext): Conversion {
  const returned = cursor.parts.returns?.parts.type;
  if (returned) return [replace(site, portableText(returned, catalog))];
  const [select, ...others] = cursor.descendants("Select");
  const [table, ...joined] = cursor.descendants("TableReference");
  const [item, ...more] = select?.descendants("SelectItem") ?? [];
  const isWholeRow = item?.parts.expression.kind === "Star" && others.length + joined.length + more.length === 0;
  if (!isWholeRow || table?.parts.source.kind !== "Name")
    return refuse("no table or type has the columns of its query");
  if (baseName(table.parts.source) === baseName(cursor.parts.name)) return refuse("the cursor is named like its table");
  return [replace(site, `${table.parts.source.text}%${site.lastToken.text}`)];
}
