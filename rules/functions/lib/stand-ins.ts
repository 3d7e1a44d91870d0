import type { Catalog } from "../../../src/catalog/catalog.js";
import { type Conversion, refuse, replaceNode } from "../../../src/rule/index.js";
import { baseName, lastSegment, qualifierOf, storedName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { STAND_INS, type StandIn } from "../../../src/target/dictionary-stand-ins.js";
import { isKnownColumn } from "../../../src/target/dictionary-views.js";
import { columnsUsed, type ColumnUse, isStarred } from "./dictionary.js";

function standInFor(view: string): StandIn | undefined {
  return STAND_INS[/^(?:USER|ALL|DBA)_(\w+)$/.exec(view)?.[1] ?? ""];
}

/** Replaces a view's name with a query of the target's own catalog, if that has every column that is used. */
export function replaceWithStandIn(
  reference: Node<"TableReference">,
  name: Node<"Name">,
  view: string,
  catalog: Catalog,
): Conversion {
  const standIn = standInFor(view);
  if (!standIn || !reference.ancestor("From")) return refuse("the target has no view like it");
  const fields = isStarred(reference) ? fieldsReadInLoop(reference) : [];
  if (!fields) return refuse("it selects every column, and the target's catalog has only some");

  const used = new Set<string>();
  for (const { name: column, isCertain } of [...columnsUsed(reference, catalog), ...fields]) {
    const key = baseName(column);
    if (standIn.columns[key]) used.add(key);
    else if (isCertain || isKnownColumn(view, key))
      return refuse(`the target's catalog has nothing like its column ${key}`);
  }
  const alias = reference.parts.alias ? "" : ` ${lastSegment(name).text}`;
  return [replaceNode(name, `(${queryOf(standIn, used, view.startsWith("USER_"))})${alias}`)];
}

/** Of `FOR r IN (SELECT * FROM view …)`, only the fields of `r` that the loop names matter. */
function fieldsReadInLoop(reference: Node<"TableReference">): ColumnUse[] | undefined {
  const control = reference.ancestor("ForControl");
  const [iterand] = control?.parts.iterands ?? [];
  if (!control?.parent || !iterand || !isOnlySourceOfPlainQuery(reference)) return undefined;
  const record = baseName(iterand.parts.name);
  const uses = control.parent
    .descendants("Name")
    .filter(
      (name) => name.start > control.end && name.parts.segments.some((segment) => storedName(segment) === record),
    );
  return uses.every((name) => qualifierOf(name) === record)
    ? uses.map((name) => ({ name, isCertain: true }))
    : undefined;
}

/** DISTINCT, a set operation and ORDER BY with positions depend on every column. */
function isOnlySourceOfPlainQuery(reference: Node<"TableReference">): boolean {
  const query = reference.ancestor("Query");
  const select = query?.parts.body;
  if (select?.kind !== "Select" || select.parts.quantifier || query?.ancestor("Query")) return false;
  const hasPositions = query?.parts.orderBy?.parts.items.some(({ parts }) => parts.expression.kind === "Literal");
  return !hasPositions && select.parts.from?.parts.items.length === 1 && reference.parent === select.parts.from;
}

function queryOf({ columns, from, where, own }: StandIn, used: ReadonlySet<string>, isOwnSchema: boolean): string {
  const list = [...used].map((column) => `${columns[column]} AS ${column.toLowerCase()}`);
  const [owner] = Object.values(columns);
  const conditions = [where, isOwnSchema ? (own ?? `${owner} = current_schema()`) : undefined].filter(Boolean);
  return `SELECT ${list.join(", ") || "1"} FROM ${from}${conditions.length > 0 ? ` WHERE ${conditions.join(" AND ")}` : ""}`;
}
