import type { Node, NodeKind } from "../../syntax/tree.js";
import type { Catalog } from "../catalog.js";
import type { Definition } from "../definition.js";
import type { ObjectName } from "./facts.js";
import { drops, isAbout, isSameObject, renamingIn } from "./object-names.js";

/** The definitions that count, about a name and of some kinds, in the order in which they run. */
export type History = (name: string, kinds: NodeKind[]) => Definition[];

/** What `soFar` leaves of the current file. */
export function fileSoFar(catalog: Catalog): History {
  return soFar(catalog, (name, kinds) => catalog.definitionsSoFar(name, ...kinds));
}

export function projectHistory(catalog: Catalog): History {
  return (name, kinds) => catalog.definitions(name, ...kinds);
}

/** What ran before the statement being checked, and that statement too if it creates a table. */
export function soFar(catalog: Catalog, history: History): History {
  return (name, kinds) => history(name, kinds).filter((definition) => hasRun(catalog, definition));
}

export function hasRun(catalog: Catalog, definition: Definition): boolean {
  return catalog.isEarlier(definition) || (catalog.isCurrent(definition) && definition.kind === "CreateTable");
}

/** The definitions from the first, which brings a table into being, until that table is dropped, renamed or replaced. */
export function lifetime(definitions: Definition[], table: ObjectName): Definition[] {
  const end = definitions.findIndex((definition, index) => index > 0 && ends(definition, table));
  return end < 0 ? definitions : definitions.slice(0, end);
}

export function ends(definition: Definition, table: ObjectName): boolean {
  if (!isAbout(definition, table) && !definition.mayRename) return false;
  const body = definition.body as Node;
  const renaming = renamingIn(body);
  return (
    creates(definition, table) || drops(body, "TABLE", table) || (!!renaming && isSameObject(renaming.from, table))
  );
}

export function creates(definition: Definition, table: ObjectName): boolean {
  return definition.kind === "CreateTable" && isAbout(definition, table);
}

/** Whether nothing that ran before a definition has a bearing on the table. */
export function createsAnew(definition: Definition, table: ObjectName): boolean {
  return creates(definition, table) && !(definition.body as Node<"CreateTable">).parts.ifNotExists;
}

export function renamesTo(definition: Definition, table: ObjectName): boolean {
  const renaming = definition.mayRename ? renamingIn(definition.body as Node) : undefined;
  return renaming !== undefined && isSameObject(renaming.to, table);
}
