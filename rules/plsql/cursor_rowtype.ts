import { rowOfQuery } from "../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../src/catalog/programs.js";
import {
  type Conversion,
  converts,
  defineRule,
  insertBefore,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName, storedName } from "../../src/syntax/names.js";
import { declarationsAt } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { CURSOR_ROW_ANCHORS } from "../../src/target/capabilities/plsql.js";
import { cursorNamed, fieldsOfCursor, onlyTableOf, selectOf, typeTextOf } from "./lib/cursors.js";
import { freshName } from "./lib/locals.js";
import { breakAt, codeLike, textOf } from "./lib/rewrite.js";

const UNKNOWN_COLUMNS = "the project's files do not give a name and a type for each column of the cursor";

export default defineRule({
  id: "cursor_rowtype",
  origin: "gaussdb",
  title: "Types built on a cursor's %ROWTYPE",
  description: `On openGauss and targets before 8.1, \`cursor%ROWTYPE\` can declare a variable, but it cannot be the
    element of a collection, and %TYPE cannot refer to such a variable or its fields. The conversion uses the table's
    types, and declares a record type where the cursor does not simply select \`*\` from one table.`,
  advice: "Declare a record type with the cursor's columns.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "names the types of the cursor's columns",
      "A column that is added to the query must be added here too.",
    ),
  },
  silentWith: [CURSOR_ROW_ANCHORS],
  examples: [
    {
      parameters: { gauss_version: "opengauss-6" },
      oracle: "DECLARE\n  CURSOR c IS SELECT * FROM t;\n  TYPE batch IS TABLE OF c%ROWTYPE;\nBEGIN\n  NULL;\nEND;\n/",
      gaussdb: "DECLARE\n  CURSOR c IS SELECT * FROM t;\n  TYPE batch IS TABLE OF t%ROWTYPE;\nBEGIN\n  NULL;\nEND;\n/",
    },
  ],
  visit: {
    AnchoredType(type, context) {
      if (type.parts.attribute.value === "TYPE") checkVariableAnchor(type, context);
      else if (type.parent?.kind === "TableType" || type.parent?.kind === "VarrayType") checkElement(type, context);
    },
  },
});

function checkElement(type: Node<"AnchoredType">, context: RuleContext): void {
  const cursor = cursorNamed(type.parts.anchor, context.catalog);
  const declaration = type.ancestor("Declaration");
  if (!cursor || !declaration) return;
  const convert = (): Conversion => {
    const code = codeLike(declaration);
    const select = selectOf(cursor);
    const [item, another] = select?.parts.list.parts.items ?? [];
    const table = select && !another && item?.parts.expression.kind === "Star" ? onlyTableOf(select) : undefined;
    if (table && declarationsAt(type, storedName(table.firstToken)).length > 0)
      return refuse(`a declaration hides the table ${table.text}`);
    if (table) return [replaceNode(type, textOf(code`${table}%ROWTYPE`))];
    const fields = fieldsOfCursor(cursor, context.catalog);
    if (!fields) return refuse(UNKNOWN_COLUMNS);
    const collection = type.ancestor("TypeDeclaration")?.parts.name ?? cursor.parts.name;
    const record = freshName(type.tree, baseName(collection), "row");
    const definition = code`TYPE ${record} IS RECORD (${fields.join(", ")});${breakAt(declaration)}`;
    return [insertBefore(declaration, textOf(definition)), replaceNode(type, record)];
  };
  context.report({
    at: type,
    problem: `${context.target.subject} has no collections of a cursor's %ROWTYPE.`,
    convert,
  });
}

function checkVariableAnchor(type: Node<"AnchoredType">, context: RuleContext): void {
  const { catalog } = context;
  const { anchor } = type.parts;
  const found = type.ancestor("Declaration") && resolveDeclaration(catalog, anchor);
  const declared = found?.declaration.kind === "VariableDeclaration" ? found.declaration.parts.type : undefined;
  const cursor =
    declared?.kind === "AnchoredType" &&
    declared.parts.attribute.value === "ROWTYPE" &&
    cursorNamed(declared.parts.anchor, catalog);
  if (!found || !cursor) return;
  const convert = (): Conversion => {
    const [field] = found.rest;
    if (!field)
      return found.definition
        ? refuse("the cursor is declared in another statement")
        : [replaceNode(type, declared.text)];
    const column = cursor.parts.query && rowOfQuery(cursor.parts.query, catalog).column(storedName(field));
    const text = column && typeTextOf(column, cursor, catalog);
    return text ? [replaceNode(type, text)] : refuse(UNKNOWN_COLUMNS);
  };
  context.report({
    at: type,
    problem: `${anchor.text} takes its type from a cursor, so %TYPE cannot refer to it on ${context.target.label}.`,
    convert,
  });
}
