import type { Package } from "../../../src/catalog/programs.js";
import type { RelatedLocation } from "../../../src/finding.js";
import { addStatementBefore, type Edit, Refusal, type RuleContext } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { baseName, lastSegment, qualifierOf, schemaPrefix } from "../../../src/syntax/names.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";
import { PACKAGES, SCHEMA_IF_NOT_EXISTS } from "../../../src/target/capabilities/packages.js";
import type { Target } from "../../../src/target/target.js";
import pkgNaming from "../pkg_naming.js";
import { joinedName, packageNameDelimiter } from "./names.js";
import { obstaclesIn } from "./obstacles.js";
import { nameApartFromSchema } from "./schema-clash.js";
import { convertsAt, type Half, halvesOf, nameOf } from "./units.js";

/** How the members of a package are named once they stand alone. */
export class FlatNames {
  constructor(
    /** The package's name as it was written. */
    readonly owner: Node<"Name">,
    readonly delimiter: string,
    /** The schema that takes the package's place. Missing where names are merged. */
    readonly schema?: string,
  ) {}

  /** Without any schema. */
  own(member: Token): string {
    return this.schema === undefined ? joinedName(lastSegment(this.owner), this.delimiter, member) : member.text;
  }

  /** `prefix` is the schema that a caller wrote before the package, with its dot. */
  qualified(member: Token, prefix = schemaPrefix(this.owner)): string {
    return (this.schema === undefined ? prefix : `${this.schema}.`) + this.own(member);
  }

  /** Creates the schema, if there is to be one, in a way that can be run again. */
  prepare(context: RuleContext, unit: Node): Edit[] {
    if (this.schema === undefined) return [];
    const create = quoteString(`CREATE SCHEMA ${this.schema}`);
    const sql = context.target.has(SCHEMA_IF_NOT_EXISTS)
      ? `CREATE SCHEMA IF NOT EXISTS ${this.schema};`
      : `BEGIN\n  EXECUTE IMMEDIATE ${create};\nEXCEPTION\n  WHEN SQLSTATE '42P06' THEN NULL; -- It exists already.\nEND;\n/`;
    return [addStatementBefore(unit, sql)];
  }
}

/** A package that pkg_naming should take apart, and cannot. */
export class Blocked {
  constructor(
    readonly reason: string,
    readonly related: readonly RelatedLocation[] = [],
  ) {}
}

/** Nothing for a package that is meant to stay one. */
export type Layout = FlatNames | Blocked | undefined;

/** A target belongs to one set of settings, so it keeps their answers apart. */
const layouts = new WeakMap<Target, WeakMap<Half, { first: Half; layout: Layout }>>();

/** What becomes of a package. Its two halves and all its callers ask this, so they cannot disagree. */
export function layoutOf(context: RuleContext, owner: Package): Layout {
  if (!context.stateOf(pkgNaming).converts) return undefined;
  const halves = halvesOf(owner);
  const [first, last] = [halves[0], halves.at(-1)];
  if (!first || !last) return undefined;
  let known = layouts.get(context.target);
  if (!known) layouts.set(context.target, (known = new WeakMap()));
  let entry = known.get(last);
  if (entry?.first !== first) known.set(last, (entry = { first, layout: decide(context, owner, halves) }));
  return entry.layout;
}

export function flatNamesOf(context: RuleContext, owner: Package): FlatNames | undefined {
  const layout = layoutOf(context, owner);
  return layout instanceof FlatNames ? layout : undefined;
}

/** Whether the package reaches the target as one, so that the target's limits on packages concern it. */
export function staysPackage(context: RuleContext, owner: Package): boolean {
  const layout = layoutOf(context, owner);
  return layout === undefined || (layout instanceof Blocked && context.target.has(PACKAGES));
}

function decide(context: RuleContext, owner: Package, halves: readonly Half[]): Layout {
  const name = nameOf(owner);
  const converted = halves.filter((half) => convertsAt(context, pkgNaming, half, half.body.parts.name));
  const values = new Set(halves.map((half) => context.stateAt(pkgNaming, half, half.body.parts.name).value));
  if (!name || converted.length === 0) return undefined;
  if (converted.length < halves.length || values.size > 1) {
    return new Blocked("its specification and its body would not both be converted in the same way");
  }
  if (!owner.specification) {
    return new Blocked("the project lacks its specification, which holds its AUTHID and its parameters' defaults");
  }
  const schema = values.has("schema") ? schemaFor(context, owner, name) : undefined;
  if (schema instanceof Blocked) return schema;
  const names = new FlatNames(name, context.option(packageNameDelimiter), schema);
  const obstacles = obstaclesIn(context, owner, names);
  const related = obstacles.map(({ half, at, reason }) => half.locate(at, `It is in the way, because ${reason}.`));
  return obstacles[0] ? new Blocked(obstacles[0].reason, related) : names;
}

function schemaFor(context: RuleContext, owner: Package, name: Node<"Name">): string | Blocked {
  const renamed = nameApartFromSchema(context, owner);
  if (renamed instanceof Refusal) return new Blocked(renamed.reason);
  const homes = context.catalog
    .definitions(baseName(name), "CreatePackage")
    .filter(({ body }) => baseName(body.parts.name) === baseName(name))
    .flatMap(({ body }) => qualifierOf(body.parts.name) ?? []);
  if (new Set(homes).size > 1) return new Blocked("packages of this name in several schemas would become one schema");
  return renamed ?? joinedName(lastSegment(name));
}
