import {
  addStatementAfter,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  refuse,
  rejected,
  replace,
  replaceTokens,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { CREATE_AS_IF_NOT_EXISTS } from "../../src/target/capabilities/tables.js";

type Table = Node<"CreateTable">;

export default defineRule({
  id: "create_table_as",
  origin: "gaussdb",
  title: "CREATE TABLE AS with defaults or constraints",
  description: `In CREATE TABLE AS, GaussDB takes only the names of the columns. Their defaults and the constraints move
    to an ALTER TABLE that follows. openGauss also has no IF NOT EXISTS there.

    For the NOT NULL of the columns that the query selects, see \`copied_not_null\`.`,
  advice: "Create the table first, and fill it with INSERT … SELECT.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "moves them to ALTER TABLE", "The table ends up the same."),
  },
  consults: [CREATE_AS_IF_NOT_EXISTS],
  examples: [
    {
      oracle: "CREATE TABLE digit (n NOT NULL, PRIMARY KEY (n)) AS SELECT 1 FROM dual;",
      gaussdb: `CREATE TABLE digit (n) AS SELECT 1 FROM dual;
ALTER TABLE digit MODIFY n NOT NULL;
ALTER TABLE digit ADD PRIMARY KEY (n);
`,
    },
  ],
  visit: {
    CreateTable(table, context) {
      const { name, query, elements, ifNotExists } = table.parts;
      if (!query) return;
      if (ifNotExists && !context.target.has(CREATE_AS_IF_NOT_EXISTS)) {
        return context.report({
          at: ifNotExists,
          problem: `Table ${name.text} is made from a query with IF NOT EXISTS, which the target does not take there.`,
          convert: () => refuse("without it the statement fails where the table exists"),
        });
      }
      const [first] = elements.flatMap((element) =>
        element.kind === "ColumnDefinition" ? element.children.slice(1) : [element],
      );
      if (!first) return;
      context.report({
        at: first,
        problem: `Table ${name.text} is made from a query, where GaussDB takes only the names of its columns.`,
        convert: () => convert(table),
      });
    },
  },
});

function convert(table: Table): Conversion {
  const { name, elements, columns, ifNotExists } = table.parts;
  if (ifNotExists) return refuse("the ALTER TABLE would run also where the table already exists");
  if (columns.some(({ parts }) => parts.type ?? parts.identity ?? parts.virtual)) {
    return refuse("a column has more than a default and constraints");
  }
  const keywords = (text: string): string => inCaseOf(table.firstToken, text);
  const actions = elements.flatMap((element) => {
    if (element.kind !== "ColumnDefinition") return [`${keywords("ADD")} ${element.text}`];
    return element.children.length > 1 ? [`${keywords("MODIFY")} ${element.text}`] : [];
  });
  const statements = actions.map((action) => `${keywords("ALTER TABLE")} ${name.text} ${action};`);
  return [...namesOnly(table), ...addStatementAfter(table, statements.join("\n"))];
}

function namesOnly({ parts: { elements, columns } }: Table): Edit[] {
  const [open, close] = [elements[0]?.tokenBefore, elements.at(-1)?.tokenAfter];
  if (!open || !close) return [];
  if (columns.length === 0) return [replace(spanning(open, close), " ")];
  return elements.flatMap((element, index) => {
    if (element.kind === "ColumnDefinition") return [replace({ start: element.parts.name.end, end: element.end }, "")];
    const followsColumn = elements.slice(0, index).some(({ kind }) => kind === "ColumnDefinition");
    const comma = followsColumn ? element.tokenBefore : element.tokenAfter;
    if (comma?.value !== ",") return [replace(element, "")];
    const [first, last] = followsColumn ? [comma, element.lastToken] : [element.firstToken, comma];
    return [replaceTokens(first, last, element.tree.tokens, "")];
  });
}
