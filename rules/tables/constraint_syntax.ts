import { type ColumnFacts, findTable } from "../../src/catalog/tables.js";
import {
  type Conversion,
  converts,
  defineRule,
  insertAfter,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { commaBefore } from "../common/parts.js";
import { capitalized, columnLabel, constraintLabel, tableStatementOf } from "../common/subjects.js";
import { isModified } from "./lib/columns.js";
import { referencedColumn } from "./lib/references.js";

/** Keys that refer to each other in a ring never lead to a type. */
const MAX_CHAIN = 20;

export default defineRule({
  id: "constraint_syntax",
  origin: "gaussdb",
  title: "Oracle's shorthands in constraints",
  description: `Oracle lets a table's constraints follow each other with no comma, takes CONSTRAINTS for CONSTRAINT,
    and gives a foreign-key column with no type that of the column that it refers to. GaussDB does none of these.`,
  advice: "Write the comma, the word CONSTRAINT and the column's type.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes it out in full", "The table is the same."),
  },
  examples: [
    {
      oracle: "CREATE TABLE slot (id NUMBER, qty NUMBER, CONSTRAINTS slot_pk PRIMARY KEY (id) CHECK (qty > 0));",
      gaussdb: "CREATE TABLE slot (id NUMBER, qty NUMBER, CONSTRAINT slot_pk PRIMARY KEY (id), CHECK (qty > 0));",
    },
  ],
  visit: {
    Constraint(constraint, context) {
      const { firstToken, tokenBefore, parent } = constraint;
      if (firstToken.value === "CONSTRAINTS") {
        context.report({
          at: firstToken,
          problem: `${capitalized(constraintLabel(constraint))} starts with CONSTRAINTS, where GaussDB needs CONSTRAINT.`,
          convert: () => [replace(firstToken, firstToken.text.slice(0, -1))],
        });
      }
      if (parent?.kind !== "CreateTable" || tokenBefore?.value === "," || tokenBefore?.value === "(") return;
      context.report({
        at: firstToken,
        problem: `${capitalized(constraintLabel(constraint))} has no comma before it.`,
        convert: () => [commaBefore(constraint)],
      });
    },
    ColumnDefinition(column, context) {
      const { name, type, virtual, options } = column.parts;
      if (type || virtual || isModified(column) || options.some(({ parts }) => parts.name === "DOMAIN")) return;
      const statement = tableStatementOf(column);
      if (!statement || (statement.kind === "CreateTable" && (statement.parts.query ?? statement.parts.ofType))) return;
      context.report({
        at: name,
        problem: `Column ${columnLabel(name)} has no type, and GaussDB does not take one from a foreign key.`,
        convert: () => writeType(column, context),
      });
    },
  },
});

function writeType(column: Node<"ColumnDefinition">, context: RuleContext): Conversion {
  // The column referred to may take its type from a foreign key too.
  let parent = parentColumn(column, context);
  for (let steps = 0; parent && !parent.type && steps < MAX_CHAIN; steps++) {
    parent = parentColumn(parent.node, context);
  }
  if (!parent?.type) return refuse("the project does not show the type of the column that it refers to");
  return [insertAfter(column.parts.name, ` ${parent.type.text}`)];
}

function parentColumn(column: Node<"ColumnDefinition">, { catalog }: RuleContext): ColumnFacts | undefined {
  const isThisColumn = (keyed: Node<"Name">): boolean => baseName(keyed) === baseName(column.parts.name);
  const foreignKey = column.parent
    ?.descendants("Constraint")
    .find(({ parts }) => parts.references && parts.columns.some(isThisColumn));
  if (!foreignKey?.parts.references) return undefined;
  const { references, columns } = foreignKey.parts;
  const table = findTable(catalog, references.parts.table);
  return table && referencedColumn(table, references, columns.findIndex(isThisColumn));
}
