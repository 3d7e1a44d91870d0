import { baseName, qualifierOf, storedName } from "../syntax/names.js";
import {
  type Declared,
  mayReferToDeclaration,
  type Resolution,
  resolution,
  resolveInScope,
  scopeOf,
} from "../syntax/scope.js";
import type { Token } from "../syntax/token.js";
import type { Node } from "../syntax/tree.js";
import type { Catalog } from "./catalog.js";
import type { Definition } from "./definition.js";

type UnitKind = "CreatePackage" | "CreatePackageBody" | "CreateRoutine" | "CreateTrigger" | "CreateType" | "CreateTypeBody";

/** A stored unit's name: as it is written, or as it is stored. */
export type UnitName = Node<"Name"> | StoredName;

interface StoredName {
  readonly name: string;
  readonly schema?: string | undefined;
  /** The schema in which an unqualified name is used. Its unit wins over a namesake in another. */
  readonly homeSchema?: string | undefined;
}

export interface ProjectResolution extends Resolution {
  /** The statement that holds the declaration, when that is not the name's own. */
  readonly definition?: Definition;
}

/** A package that the project defines. Each half is looked for only when it is asked for. */
export class Package {
  constructor(
    private readonly catalog: Catalog,
    private readonly unitName: UnitName,
  ) {}

  get specification(): Definition<"CreatePackage"> | undefined {
    return findUnit(this.catalog, this.unitName, "CreatePackage");
  }

  get body(): Definition<"CreatePackageBody"> | undefined {
    // Packages of one name in two schemas must not be mixed up.
    const specified = this.specification?.body.parts.name;
    return findUnit(this.catalog, specified && qualifierOf(specified) ? specified : this.unitName, "CreatePackageBody");
  }

  /** What the specification declares under a stored name: several for overloads. */
  publicMembers(name: string): readonly Declared[] {
    return membersOf(this.specification, name);
  }

  /** What the body declares or defines under a stored name, public subprograms included. */
  bodyMembers(name: string): readonly Declared[] {
    return membersOf(this.body, name);
  }
}

export function findPackage(catalog: Catalog, name: UnitName): Package | undefined {
  const found = new Package(catalog, name);
  return (found.specification ?? found.body) ? found : undefined;
}

export function findType(catalog: Catalog, name: UnitName): Definition<"CreateType"> | undefined {
  return findUnit(catalog, name, "CreateType");
}

/** A stand-alone procedure or function. */
export function findRoutine(catalog: Catalog, name: UnitName): Definition<"CreateRoutine"> | undefined {
  return findUnit(catalog, name, "CreateRoutine");
}

export function findTrigger(catalog: Catalog, name: UnitName): Definition<"CreateTrigger"> | undefined {
  return findUnit(catalog, name, "CreateTrigger");
}

/**
 * The declaration that a name refers to: in the scopes around it, in the specification of its own package or type,
 * or as `package.member` or `schema.package.member`.
 */
export function resolveDeclaration(catalog: Catalog, name: Node<"Name">): ProjectResolution | undefined {
  if (!mayReferToDeclaration(name)) return undefined;
  return resolveInScope(name) ?? resolveInOwnSpecification(catalog, name) ?? resolveInPackage(catalog, name);
}

function resolveInOwnSpecification(catalog: Catalog, name: Node<"Name">): ProjectResolution | undefined {
  const unit = name.tree.body;
  const { segments } = name.parts;
  if (unit?.kind === "CreatePackageBody") {
    return resolveMember(findUnit(catalog, unit.parts.name, "CreatePackage"), segments);
  }
  if (unit?.kind !== "CreateTypeBody") return undefined;
  return resolveMember(findType(catalog, unit.parts.name), segments.slice(segments[0]?.value === "SELF" ? 1 : 0));
}

function resolveInPackage(catalog: Catalog, name: Node<"Name">): ProjectResolution | undefined {
  const { segments } = name.parts;
  const [first, second, third] = segments.map(storedName);
  if (first === undefined || second === undefined) return undefined;
  const unqualified = findUnit(catalog, { name: first, homeSchema: homeSchemaOf(name) }, "CreatePackage");
  const member = resolveMember(unqualified, segments.slice(1));
  if (member || third === undefined) return member;
  return resolveMember(findUnit(catalog, { schema: first, name: second }, "CreatePackage"), segments.slice(2));
}

function resolveMember(definition: Definition | undefined, [member, ...rest]: Token[]): ProjectResolution | undefined {
  const found = member && resolution(membersOf(definition, storedName(member)), rest);
  return found && definition && { ...found, definition };
}

function membersOf(definition: Definition | undefined, name: string): readonly Declared[] {
  const body = definition?.body;
  const owner = body?.kind === "CreateType" ? body.parts.definition : body;
  return (owner && scopeOf(owner).get(name)) ?? [];
}

/** The current file is tried first, which spares reading the project for a script that is complete in itself. */
function findUnit<Kind extends UnitKind>(catalog: Catalog, name: UnitName, kind: Kind): Definition<Kind> | undefined {
  const wanted = "kind" in name ? storedNameOf(name) : name;
  const found =
    choose(catalog, catalog.definitionsInFile<UnitKind>(wanted.name, kind), wanted) ??
    choose(catalog, catalog.definitions<UnitKind>(wanted.name, kind), wanted);
  return found as Definition<Kind> | undefined;
}

/** Of several versions, the one in force at the current statement, or else the project's last. */
function choose(catalog: Catalog, definitions: Definition<UnitKind>[], wanted: StoredName): Definition | undefined {
  const matching = definitions.filter((definition) => isNamed(definition.body, wanted));
  const schema = wanted.schema ?? wanted.homeSchema;
  const inSchema = matching.filter(({ body }) => qualifierOf(body.parts.name) === schema);
  const versions = (inSchema.length > 0 ? inSchema : matching).filter(({ body }) => !isIncompleteType(body));
  const inForce = versions.findLast((definition) => catalog.isCurrent(definition) || catalog.isEarlier(definition));
  return inForce ?? versions.at(-1) ?? matching.at(-1);
}

function isNamed({ parts }: Node<UnitKind>, { name, schema }: StoredName): boolean {
  return baseName(parts.name) === name && (schema === undefined || (qualifierOf(parts.name) ?? schema) === schema);
}

function isIncompleteType(unit: Node<UnitKind>): boolean {
  return unit.kind === "CreateType" && !unit.parts.definition;
}

function storedNameOf(name: Node<"Name">): StoredName {
  return { name: baseName(name), schema: qualifierOf(name), homeSchema: homeSchemaOf(name) };
}

function homeSchemaOf({ tree: { body } }: Node): string | undefined {
  switch (body?.kind) {
    case "CreatePackage":
    case "CreatePackageBody":
    case "CreateRoutine":
    case "CreateTrigger":
    case "CreateType":
    case "CreateTypeBody":
      return qualifierOf(body.parts.name);
    default:
      return undefined;
  }
}
