import {
  type Column,
  isDatetime,
  isNumeric,
  resolveColumn,
  rowOfQuery,
  typeOfColumn,
} from "../../src/catalog/expression-types.js";
import { converts, defineRule, insertAfter, insertBefore, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { unbracketed } from "../common/expressions.js";
import { sqlLike } from "./lib/writing.js";

export default defineRule({
  id: "untyped_null",
  origin: "gaussdb",
  title: "A subquery's NULL column in a UNION",
  description: `GaussDB makes a bare NULL in an inline view or a WITH query a text, and then cannot combine it with a number
    or a date in a UNION, INTERSECT or MINUS. The conversion gives the NULL the type of the other side.`,
  advice: "Cast the NULL to the type of the column that it is combined with.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "casts the NULL", "It is still NULL."),
  },
  examples: [
    {
      oracle: "SELECT amount FROM (SELECT NULL amount FROM t) UNION ALL SELECT COUNT(*) FROM u;",
      gaussdb: "SELECT amount FROM (SELECT CAST(NULL AS NUMERIC) amount FROM t) UNION ALL SELECT COUNT(*) FROM u;",
    },
  ],
  visit: {
    SetOperation(operation, context) {
      if (!hasSelectedNull(operation)) return;
      for (const { branches = [] } of rowOfQuery(operation, context.catalog).columns)
        check(branches, operation, context);
    },
  },
});

function hasSelectedNull({ tree }: Node): boolean {
  return tree.nodes.some((node) => node.kind === "SelectItem" && node.parts.alias && isNull(node.parts.expression));
}

function isNull(value: Node): boolean {
  return value.kind === "Literal" && value.parts.token.value === "NULL";
}

function check(branches: readonly Column[], operation: Node<"SetOperation">, context: RuleContext): void {
  const nulls = branches.flatMap((branch) => nullBehind(branch, context) ?? []);
  const inSubqueries = nulls.filter((value) => value.tree === operation.tree && !isOperandItem(value, operation));
  if (inSubqueries.length === 0) return;
  const type = branches.map((branch) => typeOfColumn(branch, context.catalog)).find((known) => known !== undefined);
  if (!isNumeric(type) && !isDatetime(type)) return;
  for (const value of new Set(inSubqueries)) {
    const sql = sqlLike(value.firstToken);
    context.report({
      at: value,
      problem: `This NULL is a text on GaussDB, and is combined with a ${isNumeric(type) ? "number" : "date"}.`,
      convert: () => [
        insertBefore(value, sql`CAST(`),
        insertAfter(value, isNumeric(type) ? sql` AS NUMERIC)` : sql` AS DATE)`),
      ],
    });
  }
}

/** A NULL that an operand selects itself takes the other side's type. */
function isOperandItem(value: Node, operation: Node<"SetOperation">): boolean {
  return value.ancestor("SetOperation", "TableReference", "CommonTable") === operation;
}

function nullBehind(column: Column, { catalog }: RuleContext): Node | undefined {
  const seen = new Set<Node>();
  let value = column.expression && unbracketed(column.expression);
  while (value?.kind === "Name" && !seen.has(value)) {
    seen.add(value);
    const source = resolveColumn(value, catalog)?.expression;
    value = source && unbracketed(source);
  }
  return value && isNull(value) ? value : undefined;
}
