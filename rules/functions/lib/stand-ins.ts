import type { Catalog } from "../../../src/catalog/catalog.js";
import { type Conversion, refuse, replaceNode } from "../../../src/rule/index.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { STAND_INS, type StandIn } from "../../../src/target/dictionary-stand-ins.js";
import { isKnownColumn } from "../../../src/target/dictionary-views.js";
import { columnsUsed, isStarred } from "./dictionary.js";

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
  if (!standIn || view === "USER_USERS" || !reference.ancestor("From")) return refuse("the target has no view like it");
  if (isStarred(reference)) return refuse("it selects every column, and the target's catalog has only some");

  const used = new Set<string>();
  for (const { name: column, isCertain } of columnsUsed(reference, catalog)) {
    const key = baseName(column);
    if (standIn.columns[key]) used.add(key);
    else if (isCertain || isKnownColumn(view, key))
      return refuse(`the target's catalog has nothing like its column ${key}`);
  }
  const alias = reference.parts.alias ? "" : ` ${lastSegment(name).text}`;
  return [replaceNode(name, `(${queryOf(standIn, used, view.startsWith("USER_"))})${alias}`)];
}

function queryOf({ columns, from, where }: StandIn, used: ReadonlySet<string>, isOwnSchema: boolean): string {
  const list = [...used].map((column) => `${columns[column]} AS ${column.toLowerCase()}`);
  const [owner] = Object.values(columns);
  const conditions = [where, isOwnSchema ? `${owner} = current_schema()` : undefined].filter(Boolean);
  return `SELECT ${list.join(", ") || "1"} FROM ${from}${conditions.length > 0 ? ` WHERE ${conditions.join(" AND ")}` : ""}`;
}
