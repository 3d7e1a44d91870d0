import { type Family, isDatetime, typeOf } from "../../src/catalog/expression-types.js";
import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { GENERATED_COLUMNS } from "../../src/target/capabilities/tables.js";
import { mutablePartOf } from "../indexes/lib/immutability.js";
import { columnLabel, tableStatementOf } from "../common/subjects.js";
import { isModified } from "./lib/columns.js";

const TYPES: Partial<Record<Family, string>> = {
  number: "NUMBER",
  integer: "NUMBER",
  float: "NUMBER",
  text: "VARCHAR2(4000)",
  date: "DATE",
};

export default defineRule({
  id: "virtual_column",
  origin: "gaussdb",
  title: "Virtual columns",
  description: `Oracle computes a virtual column when it is read. Centralized GaussDB can compute it when the row is
    written, which gives the same values. It needs the column's type, takes only immutable functions, which TRUNC and
    TO_CHAR of a date are not, and cannot partition by such a column. Distributed GaussDB has no generated columns.`,
  advice: "Compute the value in a view, or keep it in a plain column with a trigger.",
  default: "stored",
  values: {
    ignore: rejected(),
    stored: converts("note", "writes a stored generated column", "It has the same values, and takes up space."),
  },
  consults: [GENERATED_COLUMNS],
  examples: [
    {
      oracle: "CREATE TABLE line (qty NUMBER, price NUMBER, total AS (qty * price));",
      gaussdb: "CREATE TABLE line (qty NUMBER, price NUMBER, total NUMBER GENERATED ALWAYS AS (qty * price) STORED);",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    VirtualColumn(virtual, context) {
      const column = virtual.ancestor("ColumnDefinition");
      if (!column) return;
      const { generated, storage } = virtual.parts;
      const isGaussForm = generated && column.parts.type && storage?.value === "STORED";
      if (isGaussForm && context.target.has(GENERATED_COLUMNS)) return;
      context.report({
        at: column.parts.name,
        problem: `Column ${columnLabel(column.parts.name)} is virtual, and GaussDB has no virtual columns.`,
        convert: () => convert(column, virtual, context),
      });
    },
  },
});

function convert(column: Node<"ColumnDefinition">, virtual: Node<"VirtualColumn">, context: RuleContext): Conversion {
  if (!context.target.has(GENERATED_COLUMNS)) return refuse("the target has no generated columns");
  if (isModified(column)) return refuse("GaussDB cannot change the expression of a generated column");
  if (isPartitionKey(column)) return refuse("GaussDB cannot partition by a generated column");
  const mutable = mutablePartOf(virtual.parts.expression, context);
  if (mutable) return refuse(`it uses ${mutable.what}, and GaussDB takes only what is immutable there`);
  const { name, type } = column.parts;
  const missingType = type ? "" : inferredType(virtual, context);
  if (missingType === undefined) return refuse("the type of its expression is not known");

  const { generated, storage } = virtual.parts;
  const keywords = (text: string): string => inCaseOf(virtual.firstToken, text);
  return [
    ...(type ? [] : [insertAfter(name, ` ${keywords(missingType)}`)]),
    ...(generated ? [] : [insertBefore(virtual, keywords("GENERATED ALWAYS "))]),
    storage ? replace(storage, keywords("STORED")) : insertAfter(virtual, keywords(" STORED")),
  ];
}

function isPartitionKey(column: Node<"ColumnDefinition">): boolean {
  const statement = tableStatementOf(column);
  const scheme = statement?.kind === "CreateTable" ? statement.parts.partitioning?.parts : undefined;
  const keys = [...(scheme?.columns ?? []), ...(scheme?.subpartitioning?.parts.columns ?? [])];
  return keys.some((key) => baseName(key) === baseName(column.parts.name));
}

/** The type that Oracle gives a virtual column that is declared without one. */
function inferredType({ parts }: Node<"VirtualColumn">, { catalog }: RuleContext): string | undefined {
  const type = typeOf(parts.expression, catalog);
  return type && (TYPES[type.family] ?? (isDatetime(type) ? type.name : undefined));
}
