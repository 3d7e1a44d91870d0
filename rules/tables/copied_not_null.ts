import { type Column, resolveColumn, rowOfQuery, sourcesIn } from "../../src/catalog/expression-types.js";
import {
  addStatementAfter,
  converts,
  defineRule,
  inCaseOf,
  isMarked,
  leaves,
  markAfter,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { spelledLike } from "../plsql/lib/fields.js";

const TOWN = "CREATE TABLE town (id NUMBER NOT NULL, name VARCHAR2(40));\n";

export default defineRule({
  id: "copied_not_null",
  origin: "gaussdb",
  title: "NOT NULL in CREATE TABLE AS",
  description: `Oracle copies NOT NULL from the columns that the query selects, and GaussDB does not. Where the query reads one
    table that the project defines, an ALTER TABLE adds it.`,
  advice: "Add NOT NULL with ALTER TABLE.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The new table accepts NULL there."),
    convert: converts("note", "adds NOT NULL with ALTER TABLE", "The new table refuses NULL there too."),
  },
  examples: [
    {
      oracle: `${TOWN}CREATE TABLE old_town AS SELECT * FROM town;`,
      gaussdb: `${TOWN}CREATE TABLE old_town /* gaussdb-lint copied_not_null */ AS SELECT * FROM town;
ALTER TABLE old_town MODIFY id NOT NULL;\n`,
    },
  ],
  visit: {
    CreateTable(table, context) {
      const { name, query, ifNotExists } = table.parts;
      if (!query || ifNotExists || isMarked(context, name.lastToken)) return;
      const columns = copiedColumns(table, query, context);
      if (columns.length === 0) return;
      const keywords = (text: string): string => inCaseOf(table.firstToken, text);
      const actions = columns.map((column) => `${keywords("MODIFY")} ${column} ${keywords("NOT NULL")}`);
      context.report({
        at: name,
        problem: `In Oracle, table ${name.text} takes over NOT NULL on ${columns.join(", ")} from its query.`,
        convert: () => [
          markAfter(context, name.lastToken),
          ...addStatementAfter(table, `${keywords("ALTER TABLE")} ${name.text} ${actions.join(", ")};`),
        ],
      });
    },
  },
});

function copiedColumns(table: Node<"CreateTable">, query: Node, context: RuleContext): string[] {
  const select = query.kind === "Query" ? query.parts.body : undefined;
  if (select?.kind !== "Select" || select.parts.groupBy || select.parts.model) return [];
  const [source, another] = sourcesIn(select.parts.from);
  if (another || source?.kind !== "TableReference" || source.parts.source.kind !== "Name") return [];
  const row = rowOfQuery(query, context.catalog);
  if (!row.isComplete) return [];
  return row.columns.flatMap((column, index) => {
    if (!isDeclaredNotNull(column, context)) return [];
    return table.parts.columns[index]?.parts.name.text ?? spelledLike(table.parts.name, column.name);
  });
}

/** What only a primary key implies is not copied. */
function isDeclaredNotNull(column: Column, { catalog }: RuleContext): boolean {
  const { table, facts } = (column.expression?.kind === "Name" && resolveColumn(column.expression, catalog)) || column;
  if (!table || !facts) return false;
  return table.constraints.some(
    ({ type, columns, isEnabled, node }) =>
      type === "NOT NULL" && isEnabled && columns.includes(facts.name) && node.parts.states.every(isValidating),
  );
}

function isValidating({ parts: { name } }: Node<"ConstraintState">): boolean {
  return name === "ENABLE" || name === "VALIDATE";
}
