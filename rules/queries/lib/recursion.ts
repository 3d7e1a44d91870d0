import { isNumeric, resolveColumn, typeOf, type ValueType } from "../../../src/catalog/expression-types.js";
import {
  type Conversion,
  type Edit,
  insertAfter,
  insertBefore,
  Refusal,
  refuse,
  type RuleContext,
} from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import { baseName, fullName } from "../../../src/syntax/names.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { starsOf } from "./references.js";
import { type Sql, sqlLike } from "./writing.js";

/** A recursive query's halves. */
export interface Recursion {
  readonly table: Node<"CommonTable">;
  readonly anchors: readonly Node<"Select">[];
  readonly step: Node<"Select">;
  /** Where the step reads the query itself. */
  readonly self: Node<"TableReference">;
}

function selfReferences({ parts: { name, definition } }: Node<"CommonTable">): Node<"TableReference">[] {
  return definition.descendants("TableReference").filter(({ parts: { source } }) => {
    return source.kind === "Name" && !source.parts.link && fullName(source) === baseName(name);
  });
}

/** Oracle asks a recursive query for a list of columns. */
export function isRecursive(table: Node<"CommonTable">): boolean {
  return table.parts.columns.length > 0 && selfReferences(table).length > 0;
}

export function recursionOf(table: Node<"CommonTable">): Recursion | Refusal {
  const selects = selectsOf(table.parts.definition);
  const [self, another] = selfReferences(table);
  const step = selects.at(-1);
  if (!self || another || !step || selects.length < 2 || !contains(step, self)) {
    return refuse("GaussDB needs the only part that reads the query itself to come last");
  }
  return { table, anchors: selects.slice(0, -1), step, self };
}

function selectsOf(query: Node): Node<"Select">[] {
  if (query.kind === "Subquery") return selectsOf(query.parts.query.parts.body);
  if (query.kind === "SetOperation") return query.parts.operands.flatMap(selectsOf);
  return query.kind === "Select" ? [query] : [];
}

/** GaussDB fixes each column's type, length included, by the anchor, and refuses a step that would widen it. */
export function anchorCasts(recursion: Recursion, context: RuleContext): Conversion {
  const { table, anchors, step } = recursion;
  if ([...anchors, step].some((select) => starsOf(select).length > 0)) return [];
  const sql = sqlLike(step.firstToken);
  const edits: Edit[] = [];
  for (const [index, column] of table.parts.columns.entries()) {
    const [next, ...firsts] = [step, ...anchors].flatMap(
      ({ parts }) => parts.list.parts.items[index]?.parts.expression ?? [],
    );
    if (!next || firsts.every((first) => keepsType(first, next, column, context))) continue;
    const type = [...firsts, next].map((value) => typeOf(value, context.catalog)).find((known) => known !== undefined);
    if (!type && firsts.some(isNull)) return refuse(`the type of its column ${column.text} is not known`);
    edits.push(...firsts.flatMap((first) => widened(first, type, sql)));
    if (type?.family === "date") edits.push(...widened(next, type, sql));
  }
  return edits;
}

function isNull(value: Expression): boolean {
  return unbracketed(value).firstToken.value === "NULL";
}

function keepsType(first: Expression, next: Expression, column: Node<"Name">, context: RuleContext): boolean {
  if (isNull(first)) return false;
  if (next.kind !== "Name") return isSmallInteger(first) && isCounting(next, column);
  if (baseName(next) === baseName(column) && next.parts.segments.length === 1 && first.kind !== "Name") return true;
  if (first.kind !== "Name") return false;
  const [before, after] = [first, next].map((name) => resolveColumn(name, context.catalog)?.facts?.type?.text);
  return before === undefined || after === undefined ? baseName(first) === baseName(next) : before === after;
}

function isSmallInteger(value: Node): boolean {
  return value.kind === "Literal" && /^\d{1,6}$/.test(value.text);
}

/** `depth + 1`, which stays an integer. */
function isCounting(value: Expression, column: Node<"Name">): boolean {
  if (value.kind !== "Binary" || !["+", "-"].includes(value.parts.operator)) return false;
  const operands = [value.parts.left, value.parts.right];
  return operands.every(
    (operand) => isSmallInteger(operand) || (operand.kind === "Name" && baseName(operand) === baseName(column)),
  );
}

/** COALESCE keeps a type that is not known, and drops its length. */
function widened(value: Expression, type: ValueType | undefined, sql: Sql): Edit[] {
  const name =
    type?.family === "text"
      ? sql`TEXT`
      : type?.family === "date"
        ? sql`DATE`
        : isNumeric(type)
          ? sql`NUMERIC`
          : undefined;
  const written = name ?? (isNull(value) ? type?.name : undefined);
  const space = value.tokenBefore?.end === value.start && value.tokenBefore.kind === "Word" ? " " : "";
  if (written === undefined) return [insertBefore(value, sql`${space}COALESCE(`), insertAfter(value, sql`, NULL)`)];
  return [insertBefore(value, sql`${space}CAST(`), insertAfter(value, sql` AS ${written})`)];
}
