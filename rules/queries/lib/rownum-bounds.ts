import type { RuleContext } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { type Block, blockOf, isKeyword, selfAndDescendants } from "./blocks.js";
import { type Comparison, comparisonWith, numberIn } from "./conditions.js";
import { originOf, valueNamesIn } from "./references.js";
import type { Sql } from "./writing.js";

/** A number of rows, or SQL that computes one. Infinity is no limit. */
export type Count = number | string;

export function isRownum(node: Node): boolean {
  return isKeyword(node, "ROWNUM");
}

/** A condition on ROWNUM as comparisons with values that are the same for every row, if it is that. */
export function boundsIn(conjunct: Expression, block: Block, context: RuleContext): Comparison[] | undefined {
  const bounds = comparisonsIn(conjunct);
  return bounds?.every(({ value }) => isSameForEveryRow(value, block, context)) ? bounds : undefined;
}

function comparisonsIn(conjunct: Expression): Comparison[] | undefined {
  if (conjunct.kind === "Between" && !conjunct.parts.isNegated && isRownum(unbracketed(conjunct.parts.operand))) {
    return [
      { operator: ">=", value: conjunct.parts.low },
      { operator: "<=", value: conjunct.parts.high },
    ];
  }
  const comparison = comparisonWith(conjunct, isRownum);
  return comparison && [comparison];
}

function isSameForEveryRow(value: Expression, block: Block, context: RuleContext): boolean {
  const pseudocolumns = selfAndDescendants(value, "ValueKeyword").filter(
    (node) => isRownum(node) || isKeyword(node, "LEVEL"),
  );
  if (pseudocolumns.some((keyword) => blockOf(keyword) === block)) return false;
  return valueNamesIn(value).every((name) => {
    const origin = originOf(name, context);
    if (origin === "unknown") return blockOf(name) !== block;
    return origin === "none" || contains(value, origin) || !contains(block, origin);
  });
}

/**
 * How many rows pass. A row that fails leaves its number to the next row, so the first number that fails ends the
 * query: `ROWNUM > 1` and `ROWNUM = 2` give nothing.
 */
export function countOf({ operator, value }: Comparison, sql: Sql): Count | undefined {
  const number = numberIn(value);
  if (number !== undefined) return constantCount(operator, number);
  switch (operator) {
    case "<=":
      return sql`GREATEST(COALESCE(FLOOR(${value.text}), 0), 0)`;
    case "<":
      return sql`GREATEST(COALESCE(CEIL(${value.text}) - 1, 0), 0)`;
    case "=":
      return sql`CASE WHEN 1 = ${value.text} THEN 1 ELSE 0 END`;
    case ">":
    case ">=":
      // LIMIT NULL is no limit.
      return sql`CASE WHEN 1 ${operator} ${value.text} THEN NULL ELSE 0 END`;
    default:
      return undefined;
  }
}

function constantCount(operator: string, number: number): number {
  switch (operator) {
    case "<=":
      return Math.max(Math.floor(number), 0);
    case "<":
      return Math.max(Math.ceil(number) - 1, 0);
    case "=":
      return number === 1 ? 1 : 0;
    case ">":
      return number < 1 ? Infinity : 0;
    case ">=":
      return number <= 1 ? Infinity : 0;
    default:
      return Number.isInteger(number) && number >= 1 ? number - 1 : Infinity;
  }
}

/** The LIMIT clause for the smallest of the counts, with a blank before it. Empty when none of them limits. */
export function limitClause(counts: readonly Count[], sql: Sql): string {
  const smallest = Math.min(...counts.filter((count) => typeof count === "number"));
  const computed = counts.filter((count) => typeof count === "string");
  const limits = smallest === Infinity ? computed : [...computed, smallest];
  if (limits.length <= 1) return limits.map((limit) => sql` LIMIT ${limit}`).join("");
  const candidates = limits.map((limit) => `(${limit})`).join(", ");
  return sql` LIMIT (SELECT MIN(n) FROM (VALUES ${candidates}) AS limits (n))`;
}
