import type { Catalog, DefinitionOf } from "../../../src/catalog/catalog.js";
import { commonTableNamed, sourcesIn } from "../../../src/catalog/expression-types.js";
import type { Definition } from "../../../src/catalog/definition.js";
import { isAbout, objectName } from "../../../src/catalog/tables/object-names.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

type Name = Node<"Name">;

const AGGREGATES = words("AVG COUNT LISTAGG MAX MEDIAN MIN STDDEV SUM VARIANCE");

/** Whether a query just picks rows of one table or view. GaussDB writes through no other kind of view. */
export function selectsFromOneTable({ parts }: Node<"Query">): boolean {
  const { body } = parts;
  if (parts.with || parts.rowLimit) return false;
  if (body.kind === "Subquery") return selectsFromOneTable(body.parts.query);
  if (body.kind !== "Select") return false;
  const { quantifier, from, groupBy, having, connectBy } = body.parts;
  if ((quantifier && quantifier.value !== "ALL") || groupBy || having || connectBy || summarizes(body)) return false;
  const [source, ...others] = sourcesIn(from);
  return others.length === 0 && source?.kind === "TableReference" && source.parts.source.kind === "Name";
}

function summarizes(select: Node<"Select">): boolean {
  return select.parts.list
    .descendants("Call")
    .some((call) => (call.parts.over ?? AGGREGATES.has(call.firstToken.value)) && call.ancestor("Select") === select);
}

/** The tables and views that a query reads. */
export function relationsIn(query: Node): Name[] {
  return query
    .descendants("TableReference")
    .flatMap(({ parts: { source } }) => (source.kind === "Name" && !commonTableNamed(source) ? [source] : []));
}

/** The statements among `definitions` that are about this very object. */
export function about<Found extends Pick<Definition, "subject">>(name: Name, definitions: readonly Found[]): Found[] {
  return definitions.filter((definition) => isAbout(definition, objectName(name)));
}

/** This reads no other file. */
export function isTableOfThisFile(catalog: Catalog, name: Name): boolean {
  return about(name, catalog.definitionsInFile(baseName(name), "CreateTable")).length > 0;
}

/** The definition of a view that holds for the statement being checked, or else the first one. */
export function findView(catalog: Catalog, name: Name): DefinitionOf<"CreateView"> | undefined {
  const definitions = about(name, catalog.definitions(baseName(name), "CreateView"));
  return definitions.findLast((definition) => catalog.isEarlier(definition)) ?? definitions[0];
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
