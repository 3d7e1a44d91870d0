import type { Catalog } from "../../../src/catalog/catalog.js";
import type { Definition } from "../../../src/catalog/definition.js";
import type { ObjectName } from "../../../src/catalog/tables.js";
import { drops, isSameObject, objectName, refersTo } from "../../../src/catalog/tables/object-names.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node, NodeKind } from "../../../src/syntax/tree.js";

/** An index, or a key, whose index has the key's name. On GaussDB both take a name among the tables. */
export interface Claim {
  readonly kind: "index" | "key";
  readonly name: Node<"Name">;
  readonly table: ObjectName;
  /** A key that ALTER TABLE adds may take over the table's index of the same name. */
  readonly isAdded: boolean;
  /** A key whose USING INDEX names an index like itself runs after that index, however their files sort. */
  readonly adoptsNamesake?: boolean;
}

/** What already has a claim's name. */
export interface Holder {
  readonly noun: string;
  readonly origin?: { readonly definition: Definition; readonly name: Node<"Name"> };
}

/** Where a claim stands among the statements about its name. */
interface Place {
  readonly path: string;
  isAfter(definition: Definition): boolean;
}

const RELATIONS: Partial<Record<NodeKind, string>> = {
  CreateTable: "table",
  CreateView: "view",
  CreateMaterializedView: "materialized view",
  CreateSequence: "sequence",
  CreateType: "type",
};
const KINDS = [...(Object.keys(RELATIONS) as NodeKind[]), "CreateIndex", "AlterTable", "Drop"] as const;

export function claimOf(node: Node): Claim | undefined {
  if (node.kind === "CreateIndex") {
    const { name, table } = node.parts;
    // An index defined inside USING INDEX belongs to its key.
    return node.parent?.kind === "UsingIndex"
      ? undefined
      : { kind: "index", name, table: objectName(table), isAdded: false };
  }
  if (node.kind !== "Constraint" || (node.parts.type !== "PRIMARY KEY" && node.parts.type !== "UNIQUE"))
    return undefined;
  const { name } = node.parts;
  const statement = node.ancestor("CreateTable", "AlterTable");
  if (!name || !statement) return undefined;
  const index = node.parts.usingIndex?.parts.index;
  return {
    kind: "key",
    name,
    table: objectName(statement.parts.name),
    isAdded: statement.kind === "AlterTable",
    adoptsNamesake: index?.kind === "Name" && baseName(index) === baseName(name),
  };
}

/** What stands in the way of a claim in the statement being checked. */
export function holderOfCurrent(claim: Claim, catalog: Catalog): Holder | undefined {
  return holderOf(
    claim,
    { path: catalog.currentPath, isAfter: (definition) => catalog.isEarlier(definition) },
    catalog,
  );
}

/** Whether the index or key that a statement refers to had to give up its name where it was made. */
export function wasRenamed(
  kind: Claim["kind"],
  name: string,
  isMeant: (claim: Claim) => boolean,
  catalog: Catalog,
): boolean {
  const find = (definitions: readonly Definition[]): Made[] =>
    claimsIn(definitions, name).filter(({ claim }) => claim.kind === kind && isMeant(claim));
  const isEarlier = ({ definition }: Made): boolean => catalog.isEarlier(definition);
  const inFile = find(catalog.definitionsInFile(name, ...KINDS)).findLast(isEarlier);
  const inProject = inFile ? [inFile] : find(catalog.definitions(name, ...KINDS));
  const made = inProject.findLast(isEarlier) ?? inProject[0];
  return made !== undefined && holderOfMade(made, catalog) !== undefined;
}

interface Made {
  readonly claim: Claim;
  readonly definition: Definition;
}

function holderOfMade({ claim, definition }: Made, catalog: Catalog): Holder | undefined {
  const known = visibleFrom(definition.path, claim, catalog);
  const position = known.indexOf(definition);
  return holderOf(claim, { path: definition.path, isAfter: (other) => known.indexOf(other) < position }, catalog);
}

function holderOf(claim: Claim, place: Place, catalog: Catalog): Holder | undefined {
  const wanted = { name: baseName(claim.name), schema: claim.table.schema };
  if (wanted.name === claim.table.name) return { noun: "its table" };
  const known = visibleFrom(place.path, claim, catalog);
  for (const definition of known) {
    const noun = RELATIONS[definition.kind];
    const name = noun && (definition.body as Node<"CreateTable">).parts.name;
    if (name && refersTo(name, wanted)) return { noun: `a ${noun}`, origin: { definition, name } };
  }
  if (claim.kind === "index" && getsOwnKey(claim, known, place)) return undefined;
  return rivalOf(
    claim,
    known.filter((definition) => place.isAfter(definition)),
    catalog,
  );
}

/** Oracle would refuse a key that the index's file goes on to add, if an earlier key of that name were still there. */
function getsOwnKey(index: Claim, known: readonly Definition[], place: Place): boolean {
  const later = known.filter((definition) => definition.path === place.path && !place.isAfter(definition));
  const name = baseName(index.name);
  const next = later.find((definition) => definition.kind === "AlterTable");
  return next !== undefined && claimsIn([next], name).length > 0 && !ends(next.body, { name });
}

/** An earlier key for an index, or an earlier index for a key, that is still there and has kept the name. */
function rivalOf(claim: Claim, earlier: readonly Definition[], catalog: Catalog): Holder | undefined {
  const wanted = { name: baseName(claim.name), schema: claim.table.schema };
  const rival = claimsIn(earlier, wanted.name).findLast(
    ({ claim: other }) => other.kind !== claim.kind && isSameObject({ ...other.table, name: wanted.name }, wanted),
  );
  if (!rival || ((claim.isAdded || rival.claim.adoptsNamesake) && isSameObject(rival.claim.table, claim.table)))
    return undefined;
  const isDropped = earlier.slice(earlier.indexOf(rival.definition) + 1).some(({ body }) => ends(body as Node, wanted));
  if (isDropped || holderOfMade(rival, catalog)) return undefined;
  return {
    noun: rival.claim.kind === "key" ? "a key" : "an index",
    origin: { definition: rival.definition, name: rival.claim.name },
  };
}

function ends(statement: Node, object: ObjectName): boolean {
  const dropped = statement.descendants("DropConstraint").map(({ parts }) => parts.constraint.parts.name);
  return drops(statement, "INDEX", object) || dropped.some((name) => refersTo(name, object));
}

/** A file that creates the claim's table is taken to be complete, which spares most files a look at the project. */
function visibleFrom(path: string, claim: Claim, catalog: Catalog): Definition[] {
  const inFile = (name: string, kinds: readonly NodeKind[]): Definition[] =>
    path === catalog.currentPath
      ? catalog.definitionsInFile(name, ...kinds)
      : catalog.definitions(name, ...kinds).filter((definition) => definition.path === path);
  const name = baseName(claim.name);
  const createsTable = inFile(claim.table.name, ["CreateTable"]).some(({ body }) =>
    refersTo((body as Node<"CreateTable">).parts.name, claim.table),
  );
  return createsTable ? inFile(name, KINDS) : catalog.definitions(name, ...KINDS);
}

function claimsIn(definitions: readonly Definition[], name: string): Made[] {
  return definitions.flatMap((definition) => {
    const body = definition.body as Node;
    const claims = [body, ...body.descendants("Constraint")].flatMap((node) => claimOf(node) ?? []);
    return claims.filter((claim) => baseName(claim.name) === name).map((claim) => ({ claim, definition }));
  });
}
