import { type Conversion, type Edit, insertAfter, refuse, replace, type RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { asConjunct } from "./conditions.js";
import type { Recursion } from "./recursion.js";
import { qualifierText, starsOf } from "./references.js";
import { cut, freshName, positionalBinds, refuseMovingBinds, type Sql, sqlLike, textWith } from "./writing.js";

/** A column that is added to a recursive query. */
interface Added {
  readonly name: string;
  ofAnchor(anchor: Node<"Select">): string;
  readonly ofStep: string;
}

interface Names {
  readonly sql: Sql;
  /** The new name of the recursive query, and the stem of its new columns. */
  readonly walk: string;
  /** What qualifies the parent row in the step. */
  readonly parent: string;
}

/** The recursion moves to a query of another name with more columns. The old name selects Oracle's columns from it. */
export function withoutSearchAndCycle(recursion: Recursion, context: RuleContext): Conversion {
  const { table, anchors, step, self } = recursion;
  const { name, columns, definition, search, cycle } = table.parts;
  const lastColumn = columns.at(-1);
  if ((!search && !cycle) || !lastColumn) return [];
  const obstacle = obstacleTo(recursion, context);
  if (obstacle) return obstacle;

  const sql = sqlLike(step.firstToken);
  const walk = freshName(table, `walk${table.parent?.children.indexOf(table) || ""}`);
  const names = { sql, walk, parent: qualifierText(self) ?? name.text };
  const added = [
    ...(search ? searchColumns(search, recursion, names) : []),
    ...(cycle ? cycleColumns(cycle, recursion, names) : []),
  ];
  const selected = [
    ...columns.map(({ text }) => text),
    ...(search ? [sql`row_number() OVER (ORDER BY ${searchOrder(search, walk)}) AS ${search.parts.column.text}`] : []),
    ...(cycle ? [cycleMark(cycle, names)] : []),
  ];
  return [
    replace(name, walk),
    replace(self.parts.source, self.parts.alias ? walk : `${walk} ${name.text}`),
    insertAfter(lastColumn, added.map((column) => `, ${column.name}`).join("")),
    ...anchors.map((anchor) =>
      insertAfter(anchor.parts.list, added.map((column) => `, ${column.ofAnchor(anchor)}`).join("")),
    ),
    insertAfter(step.parts.list, added.map((column) => `, ${column.ofStep}`).join("")),
    ...(cycle ? stopAtLoops(step, names) : []),
    insertAfter(definition, sql`, ${name.text} AS (SELECT ${selected.join(", ")} FROM ${walk})`),
    ...[search, cycle].flatMap((clause) => (clause ? [cut(clause)] : [])),
  ];
}

function obstacleTo({ table, anchors, step }: Recursion, context: RuleContext): Conversion | undefined {
  const halves = [...anchors, step];
  if (anchors.length > 1 || halves.some((select) => starsOf(select).length > 0 || select.parts.quantifier)) {
    return refuse("SEARCH and CYCLE are converted only for two plain SELECTs that list their columns");
  }
  if (halves.some(({ parts }) => parts.list.descendants("Over").length > 0)) {
    return refuse("it has SEARCH or CYCLE beside an analytic function");
  }
  return positionalBinds(table, context).length > 0 ? refuseMovingBinds() : undefined;
}

/** What one half of the query computes for a column. */
function valueOf(column: Node, select: Node<"Select">, { table }: Recursion): string {
  const index = table.parts.columns.findIndex((own) => column.kind === "Name" && baseName(own) === baseName(column));
  return (select.parts.list.parts.items[index]?.parts.expression ?? column).text;
}

function searchColumns(search: Node<"SearchClause">, recursion: Recursion, { sql, walk, parent }: Names): Added[] {
  const { step } = recursion;
  if (search.parts.order.value === "BREADTH") {
    return [{ name: `${walk}_depth`, ofAnchor: () => "1", ofStep: `${parent}.${walk}_depth + 1` }];
  }
  const place = (select: Node<"Select">): string => {
    const keys = search.parts.items.map((item) =>
      textWith(item, [replace(item.parts.expression, valueOf(item.parts.expression, select, recursion))]),
    );
    return sql`row_number() OVER (ORDER BY ${keys.join(", ")})`;
  };
  const name = `${walk}_order`;
  return [
    {
      name,
      ofAnchor: (anchor) => sql`ARRAY[${place(anchor)}]`,
      ofStep: `array_append(${parent}.${name}, ${place(step)})`,
    },
  ];
}

function searchOrder({ parts: { order, items } }: Node<"SearchClause">, walk: string): string {
  return order.value === "DEPTH" ? `${walk}_order` : [`${walk}_depth`, ...items.map(({ text }) => text)].join(", ");
}

function cycleColumns(cycle: Node<"CycleClause">, recursion: Recursion, { sql, walk, parent }: Names): Added[] {
  const keyOf = (select: Node<"Select">): string =>
    sql`CAST(ROW(${cycle.parts.columns.map((column) => valueOf(column, select, recursion)).join(", ")}) AS TEXT)`;
  const key = keyOf(recursion.step);
  const visited = `${walk}_visited`;
  return [
    {
      name: visited,
      ofAnchor: (anchor) => sql`ARRAY[${keyOf(anchor)}]`,
      ofStep: `array_append(${parent}.${visited}, ${key})`,
    },
    { name: `${walk}_loops`, ofAnchor: () => sql`FALSE`, ofStep: sql`${key} = ANY (${parent}.${visited})` },
  ];
}

function cycleMark({ parts: { mark, cycleValue, otherValue } }: Node<"CycleClause">, { sql, walk }: Names): string {
  return sql`CASE WHEN ${walk}_loops THEN ${cycleValue.text} ELSE ${otherValue.text} END AS ${mark.text}`;
}

/** The row that closes a loop is in the result, and has no children. */
function stopAtLoops(step: Node<"Select">, { sql, walk, parent }: Names): Edit[] {
  const { from, where } = step.parts;
  const test = sql`NOT ${parent}.${walk}_loops`;
  if (!where) return [insertAfter(from ?? step, sql` WHERE ${test}`)];
  const { condition } = where.parts;
  return [replace(condition, sql`${asConjunct(condition)} AND ${test}`)];
}
