import { type Edit, replace, type RuleContext } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { nodesUnder, onlyTable, readsOnlyDual } from "./blocks.js";
import { type Comparison, comparisonWith, numberIn } from "./conditions.js";
import type { Hierarchy } from "./hierarchy.js";
import { isWholeSelectItem, starsOf } from "./references.js";
import { rownumsOf } from "./rownum.js";
import { cut, freshName, positionalBinds, type Sql, sqlLike } from "./writing.js";

/** The bound of a `CONNECT BY LEVEL <= n`, which makes rows out of nothing. */
export function generatorBound({ connectBy, levels, priors }: Hierarchy): Comparison | undefined {
  const bound = comparisonWith(unbracketed(connectBy.parts.condition), (node) => levels.includes(node));
  if (!bound || priors.length > 0 || levels.some((level) => contains(bound.value, level))) return undefined;
  return bound.operator === "<" || bound.operator === "<=" ? bound : undefined;
}

/** The deepest level that a constant bound lets through. The root is there whatever the bound. */
export function lastLevel({ operator, value }: Comparison): number | undefined {
  const number = numberIn(value);
  return number === undefined ? undefined : Math.max(operator === "<" ? Math.ceil(number) - 1 : Math.floor(number), 1);
}

/** Turns a row generator over DUAL into generate_series. Nothing when the query is anything more. */
export function asSeries(hierarchy: Hierarchy, context: RuleContext): Edit[] | undefined {
  const { select, connectBy, levels } = hierarchy;
  const { where, startWith } = select.parts;
  const table = onlyTable(select);
  const bound = generatorBound(hierarchy);
  if (!table || !bound || !readsOnlyDual(select) || startWith || usesMoreThanLevel(hierarchy)) return undefined;
  if (where && positionalBinds(where, context).length > 0) return undefined;

  const sql = sqlLike(select.firstToken);
  const series = freshName(select, "series");
  const column = `${series}_level`;
  const counters = new Set([...levels, ...(where ? [] : rownumsOf(select))]);
  return [
    ...[...counters].filter((use) => !contains(connectBy, use)).map((use) => asColumn(use, column, sql)),
    replace(
      table,
      sql`generate_series(1, ${lastLevel(bound) ?? computedLastLevel(bound, sql)}) AS ${series} (${column})`,
    ),
    cut(connectBy),
  ];
}

function usesMoreThanLevel({ select, siblingOrder, roots, paths, leafFlags, cycleFlags }: Hierarchy): boolean {
  const others = [roots, paths, leafFlags, cycleFlags, starsOf(select)];
  if (siblingOrder || others.some(({ length }) => length > 0)) return true;
  return nodesUnder(select, "Name").some((name) => baseName(name) === "DUMMY");
}

function computedLastLevel({ operator, value }: Comparison, sql: Sql): string {
  const whole = operator === "<" ? sql`CEIL(${value.text}) - 1` : sql`FLOOR(${value.text})`;
  return sql`CAST(GREATEST(COALESCE(${whole}, 1), 1) AS INT4)`;
}

/** Puts a column in the place of a pseudocolumn or an operator. A pseudocolumn keeps its name in the result. */
export function asColumn(use: Node, column: string, sql: Sql): Edit {
  const keepsName = use.kind === "ValueKeyword" && isWholeSelectItem(use);
  return replace(use, keepsName ? sql`${column} AS "${use.text.toLowerCase()}"` : column);
}
