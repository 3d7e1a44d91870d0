import { modifierOf } from "../../../src/syntax/grammar/create-head.js";
import { findTable } from "../../../src/catalog/tables.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { firstFreeName, unusedName } from "../../../src/rule/generated-names.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { baseName, schemaPrefix } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { spellName } from "../../names/lib/spelling.js";
import type { TableStatement } from "../../common/subjects.js";

/** The name of something made for one column. Columns `a.b_c` and `a_b.c` get different ones. */
export function nameForColumn({ catalog }: RuleContext, table: string, column: string, suffix: string): string {
  const words = `${table}_${column}`.split("_");
  const rivals = table
    .split("_")
    .slice(1)
    .map((_, index) => ({ table: words.slice(0, index + 1).join("_"), column: words.slice(index + 1).join("_") }))
    .filter((rival) => findTable(catalog, { name: rival.table })?.columns.some(({ name }) => name === rival.column));
  return unusedName(
    catalog,
    [table.toUpperCase(), column.toUpperCase()],
    rivals.length === 0 ? suffix : `${suffix}_${rivals.length}`,
  );
}

/** The names that a column and its table had when the column was made, which a later RENAME does not change. */
export function firstNames(context: RuleContext, table: Node<"Name">, column: Node<"Name">): [string, string] {
  const origin = findTable(context.catalog, table)?.columns.find(({ name }) => name === baseName(column))?.node;
  const statement = origin?.ancestor("CreateTable", "AlterTable");
  return [baseName(statement?.parts.name ?? table), baseName(origin?.parts.name ?? column)];
}

/** A name inside a string, as in `nextval('hr.s')`. The rules for names do not see it there. */
export function nameAsString(context: RuleContext, stored: readonly string[]): string {
  return quoteString(stored.map((name) => spellName(context, name)).join("."));
}

export function isTemporary(context: RuleContext, statement: TableStatement): boolean {
  if (statement.kind === "CreateTable") return modifierOf(statement.parts.head, "TEMPORARY") !== undefined;
  return findTable(context.catalog, statement.parts.name)?.temporary !== undefined;
}

export interface TriggerPlan {
  readonly table: Node<"Name">;
  readonly name: string;
  readonly functionName: string;
  readonly events: string;
  readonly level: "ROW" | "STATEMENT";
  readonly body: readonly string[];
}

/** The statements that put a BEFORE trigger on a table. `mayExist` replaces one that an earlier statement made. */
export function triggerStatements(plan: TriggerPlan, mayExist: boolean): string {
  const { table, name, events, level, body } = plan;
  const routine = `${schemaPrefix(table)}${plan.functionName}()`;
  const isInBody = (tag: string): boolean => body.some((line) => line.includes(`$${tag}$`));
  const quote = isInBody("") ? `$${firstFreeName(["trigger"], "body", isInBody)}$` : "$$";
  return [
    `CREATE OR REPLACE FUNCTION ${routine} RETURNS TRIGGER LANGUAGE plpgsql AS ${quote}`,
    "BEGIN",
    ...body.map((line) => `  ${line}`),
    "END;",
    `${quote};`,
    ...(mayExist ? [dropTrigger(table, name)] : []),
    `CREATE TRIGGER ${name} BEFORE ${events} ON ${table.text} FOR EACH ${level} EXECUTE PROCEDURE ${routine};`,
  ].join("\n");
}

export function dropTrigger(table: Node<"Name">, name: string): string {
  return `DROP TRIGGER IF EXISTS ${name} ON ${table.text};`;
}

/** Whether the statement may find its table already there. */
export function mayFindTable(statement: TableStatement): boolean {
  return statement.kind === "AlterTable" || statement.parts.ifNotExists !== undefined;
}
