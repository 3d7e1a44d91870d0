import type { Node } from "../../syntax/tree.js";
import type { Catalog } from "../catalog.js";
import type { ForeignKeyFacts, Named, ObjectName, TableFacts, TableState } from "./facts.js";
import { isSameObject, objectName, refersTo, renamingIn } from "./object-names.js";
import { replayTable, TABLE_KINDS } from "./replay.js";
import { creates, ends, type History, projectHistory } from "./timeline.js";

/** The foreign keys that refer to a table once the whole project has run. */
export function foreignKeysTo(catalog: Catalog, table: Named | TableFacts): ForeignKeyFacts[] {
  const history = projectHistory(catalog);
  const { name, schema } = objectName(table);
  const targets = [name, ...("formerNames" in table ? table.formerNames : [])].map((name) => ({ name, schema }));
  const isTarget = (candidate: ObjectName): boolean => targets.some((target) => isSameObject(target, candidate));
  const keys = new Map<string, ForeignKeyFacts>();
  for (const owner of targets.flatMap((target) => tablesReferringTo(history, target))) {
    for (const constraint of lastState(history, owner)?.constraints ?? []) {
      if (!constraint.references || !isTarget(constraint.references.table)) continue;
      const { definition, node } = constraint;
      keys.set(`${definition.offset} ${node.start} ${definition.path}`, { ...constraint, table: owner });
    }
  }
  return [...keys.values()];
}

/** Every name that a table with a foreign key to `target` has had. */
function tablesReferringTo(history: History, target: ObjectName): ObjectName[] {
  const owners = new Map<string, ObjectName>();
  const add = (owner: ObjectName): void => void owners.set(`${owner.schema}.${owner.name}`, owner);
  for (const definition of history(target.name, ["CreateTable", "AlterTable"])) {
    const body = definition.body as Node<"CreateTable" | "AlterTable">;
    if (body.descendants("References").some(({ parts }) => refersTo(parts.table, target)))
      add(objectName(body.parts.name));
  }
  for (const owner of owners.values()) {
    for (const definition of history(owner.name, ["Rename", "AlterTable"])) {
      const renaming = renamingIn(definition.body as Node);
      if (renaming && isSameObject(renaming.from, owner)) add(renaming.to);
    }
  }
  return [...owners.values()];
}

/** A project may alter a table that it never creates, or create it in a file that sorts later. */
function lastState(history: History, table: ObjectName): TableState | undefined {
  const definitions = history(table.name, TABLE_KINDS);
  const firstCreation = definitions.findIndex((definition) => creates(definition, table));
  const early = definitions.slice(0, Math.max(firstCreation, 0));
  const isOutOfOrder = early.length > 0 && !early.some((definition) => ends(definition, table));
  const ordered = isOutOfOrder
    ? definitions.toSpliced(firstCreation + 1, 0, ...early).slice(firstCreation)
    : definitions;
  const unknown = { formerNames: [], columns: [], unusedColumns: [], constraints: [], indexes: [] };
  const known: TableState = { ...table, ...unknown, partitioning: undefined, distribution: undefined };
  return replayTable(history, table, ordered, known);
}
