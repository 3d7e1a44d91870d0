import type { Node } from "../../src/syntax/tree.js";

export type TableStatement = Node<"CreateTable" | "AlterTable">;

const OBJECT_KINDS = {
  CreateTable: "table",
  AlterTable: "table",
  Truncate: "table",
  CreateIndex: "index",
  AlterIndex: "index",
  CreateView: "view",
  AlterView: "view",
  CreateMaterializedView: "materialized view",
  AlterMaterializedView: "materialized view",
} as const;
const STATEMENT_KINDS = Object.keys(OBJECT_KINDS) as (keyof typeof OBJECT_KINDS)[];

/** The statement about a table that a column, constraint or clause belongs to. Those of views have none. */
export function tableStatementOf(node: Node): TableStatement | undefined {
  return node.ancestor("CreateTable", "AlterTable");
}

/** `table orders`, `index orders_ix` */
export function objectLabel(node: Node): string {
  const statement = node.ancestor(...STATEMENT_KINDS);
  return statement ? `${OBJECT_KINDS[statement.kind]} ${statement.parts.name.text}` : "this object";
}

/** `orders.id` */
export function columnLabel(name: Node<"Name">): string {
  const table = tableStatementOf(name);
  return table ? `${table.parts.name.text}.${name.text}` : name.text;
}

/** `constraint orders_pk of table orders`, `a check of table orders` */
export function constraintLabel(constraint: Node<"Constraint">): string {
  const { name, type } = constraint.parts;
  const kind = type.endsWith("KEY") ? type.toLowerCase() : `${type} constraint`;
  return `${name ? `constraint ${name.text}` : `a ${kind}`} of ${objectLabel(constraint)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
