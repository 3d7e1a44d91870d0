import type { Catalog, DefinitionOf } from "../../src/catalog/catalog.js";
import { objectName, refersTo } from "../../src/catalog/tables/object-names.js";
import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { about, folderOf, relationsIn } from "./lib/view-shape.js";

type Name = Node<"Name">;
type View = DefinitionOf<"CreateView">;

export default defineRule({
  id: "dependent_view",
  origin: "gaussdb",
  title: "Dropping a table or a view that a view reads",
  description: `Oracle marks the views of a dropped table as invalid, and they work again once the table is back. GaussDB
    refuses the DROP, and with CASCADE or CASCADE CONSTRAINTS it drops the views too. The same goes for a view that
    other views read.

    The rule reports a table that the project makes again while it leaves the view alone, and any DROP that would be
    refused. A view in another file counts if that file runs earlier and lies in the same folder.`,
  advice: "Drop the view first, and create it again after the table.",
  default: "ignore",
  values: { ignore: leaves("error", "The target refuses to drop it.") },
  examples: [{ oracle: "CREATE TABLE town (id NUMBER);\nCREATE VIEW towns AS SELECT id FROM town;\nDROP TABLE town;" }],
  visit: {
    Drop({ parts: { objectType, name, options } }, context) {
      if ((objectType !== "TABLE" && objectType !== "VIEW") || !name) return;
      const cascades = options.some(({ firstToken }) => firstToken.value === "CASCADE");
      const tables = about(name, context.catalog.definitions(baseName(name), "CreateTable", "CreateView"));
      if (!tables.some((table) => runsBefore(table, context.catalog))) return;
      if (cascades && tables.every((table) => context.catalog.isEarlier(table))) return;
      const views = context.catalog.views().filter((view) => isInForce(view, name, context.catalog));
      const view = views.find((one) => !cascades || !isMadeAgain(one, context.catalog));
      if (view) report(name, view, cascades, context);
    },
  },
});

function report(table: Name, view: View, cascades: boolean, context: RuleContext): void {
  const { name } = view.body.parts;
  const isCertain = view.path === context.catalog.currentPath;
  const consequence = cascades
    ? "The target drops the view too, and nothing makes it again."
    : "The target refuses to drop it while that view exists.";
  context.report({
    at: table,
    problem: `View ${name.text} reads ${table.text}.`,
    ...((cascades || !isCertain) && { level: "warning", consequence }),
    related: [view.locate(name, "The view is created here.")],
  });
}

function runsBefore(definition: Pick<View, "path" | "offset">, catalog: Catalog): boolean {
  return catalog.isEarlier(definition) && folderOf(definition.path) === folderOf(catalog.currentPath);
}

/** It reads the table, and has not been dropped or replaced since. */
function isInForce(view: View, table: Name, catalog: Catalog): boolean {
  if (!runsBefore(view, catalog)) return false;
  const { name, query } = view.body.parts;
  if (!relationsIn(query).some((read) => refersTo(read, objectName(table)))) return false;
  const history = about(name, catalog.definitions(baseName(name), "CreateView", "Drop"));
  return history.findLast((definition) => catalog.isEarlier(definition)) === view;
}

function isMadeAgain({ body: { parts } }: View, catalog: Catalog): boolean {
  const versions = about(parts.name, catalog.definitions(baseName(parts.name), "CreateView"));
  return versions.some((version) => !catalog.isEarlier(version));
}
