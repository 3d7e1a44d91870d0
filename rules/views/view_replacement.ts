import type { Catalog, DefinitionOf } from "../../src/catalog/catalog.js";
import { type Column, isDatetime, isNumeric, rowOfQuery, typeOfColumn } from "../../src/catalog/expression-types.js";
import { addStatementBefore, converts, defineRule, inCaseOf, rejected, removeTokens } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { about, folderOf, isTableOfThisFile, relationsIn } from "./lib/view-shape.js";

type View = Node<"CreateView">;

const FIRST_VERSION = "CREATE VIEW sizes AS SELECT id, n FROM t;\n";

export default defineRule({
  id: "view_replacement",
  origin: "gaussdb",
  title: "Replacing a view with other columns",
  description: `In GaussDB, CREATE OR REPLACE VIEW can only add columns at the end. It cannot drop, rename, reorder or
    retype those that the view has. The earlier definition is looked for in the same file, and in the files before it
    unless this file creates one of the view's tables. One in another folder may never run first, so it gives a warning.`,
  advice:
    "Add new columns at the end. Otherwise drop the view and those that read it, create them again, and repeat the grants.",
  default: "ignore",
  values: {
    ignore: rejected(),
    drop_first: converts(
      "warning",
      "drops the view first",
      "The view loses its grants, and the DROP fails while another view reads it.",
    ),
  },
  examples: [
    {
      oracle: `${FIRST_VERSION}CREATE OR REPLACE VIEW sizes AS SELECT n FROM t;`,
      gaussdb: `${FIRST_VERSION}DROP VIEW IF EXISTS sizes;\nCREATE VIEW sizes AS SELECT n FROM t;`,
      parameters: { view_replacement: "drop_first" },
    },
  ],
  visit: {
    CreateView(view, context) {
      const { head, name } = view.parts;
      const [create, or, replace] = head.tokens;
      if (!head.parts.orReplace || !create || !or || !replace) return;
      const earlier = replacedDefinition(view, context.catalog);
      const change = earlier && changeOfColumns(earlier.body, view, context.catalog);
      if (!change) return;
      const isDoubtful = !context.converts && folderOf(earlier.path) !== folderOf(context.catalog.currentPath);
      context.report({
        ...(isDoubtful && { level: "warning", consequence: "The target rejects it if that definition runs first." }),
        at: name,
        problem: `View ${name.text} is replaced by one that ${change}.`,
        related: [earlier.locate(earlier.body.parts.name, "The view that it replaces.")],
        convert: () => [
          addStatementBefore(view, `${inCaseOf(create, "DROP VIEW IF EXISTS")} ${name.text};`),
          removeTokens(or, replace, view.tree.tokens),
        ],
      });
    },
  },
});

function replacedDefinition(
  { parts: { name, query } }: View,
  catalog: Catalog,
): DefinitionOf<"CreateView"> | undefined {
  const lastOf = (
    definitions: DefinitionOf<"CreateView" | "Drop">[],
  ): DefinitionOf<"CreateView" | "Drop"> | undefined =>
    about(name, definitions).findLast((definition) => catalog.isEarlier(definition));
  let last = lastOf(catalog.definitionsInFile(baseName(name), "CreateView", "Drop"));
  if (!last && !relationsIn(query).some((table) => isTableOfThisFile(catalog, table))) {
    last = lastOf(catalog.definitions(baseName(name), "CreateView", "Drop"));
  }
  return last?.kind === "CreateView" ? last : undefined;
}

function changeOfColumns(earlier: View, later: View, catalog: Catalog): string | undefined {
  const before = columnsOf(earlier, catalog);
  const after = columnsOf(later, catalog);
  if (!before || !after) return undefined;
  for (const [index, column] of before.entries()) {
    const successor = after[index];
    if (!successor) return `lacks its column ${column.name}`;
    if (successor.name.toUpperCase() !== column.name.toUpperCase())
      return `has ${successor.name} in place of ${column.name}`;
    const [was, is] = [kindOf(column, catalog), kindOf(successor, catalog)];
    if (was && is && was !== is) return `changes the type of ${column.name}`;
  }
  return undefined;
}

function columnsOf({ parts: { columns, query, ofType } }: View, catalog: Catalog): readonly Column[] | undefined {
  if (ofType) return undefined;
  const row = rowOfQuery(query, catalog);
  if (columns.length === 0) return row.isComplete ? row.columns : undefined;
  return columns.map(({ parts }, index) => ({ ...(row.isComplete && row.columns[index]), name: baseName(parts.name) }));
}

function kindOf(column: Column, catalog: Catalog): string | undefined {
  const type = typeOfColumn(column, catalog);
  if (isNumeric(type)) return "number";
  return isDatetime(type) ? "date" : type?.family;
}
