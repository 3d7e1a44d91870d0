import type { Catalog } from "../../../src/catalog/catalog.js";
import { type Package, RENAMED_PACKAGE_SUFFIX } from "../../../src/catalog/programs.js";
import { inCaseOf, Refusal, refuse, type RuleContext } from "../../../src/rule/index.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { baseName, lastSegment, qualifierOf } from "../../../src/syntax/names.js";
import packageNameSameSchema from "../package_name_same_schema.js";
import { joinedName, whyUnusable } from "./names.js";
import { convertsAt, halvesOf, nameOf } from "./units.js";

const BUILT_IN_SCHEMAS = words(
  "BLOCKCHAIN COVERAGE CSTORE DB4AI INFORMATION_SCHEMA PKG_SERVICE PUBLIC SNAPSHOT SQLADVISOR",
);
const OWNED_OBJECTS = [
  "CreateTable",
  "CreateIndex",
  "CreateView",
  "CreateSequence",
  "CreateRoutine",
  "CreatePackage",
  "CreatePackageBody",
  "CreateTrigger",
  "CreateType",
  "CreateSynonym",
] as const;

/** Whether the target has a schema of this name, or the project creates one or puts something in one. */
export function isSchemaName(name: string, catalog: Catalog): boolean {
  return (
    BUILT_IN_SCHEMAS.has(name) ||
    catalog
      .definitionsInSchema(name, ...OWNED_OBJECTS)
      .some(({ body }) => body.parts.name && qualifierOf(body.parts.name) === name) ||
    catalog
      .definitions(name, "CreateUser", "CreateSchema")
      .some(({ body }) => body.parts.name && baseName(body.parts.name) === name)
  );
}

/** The new name of a package that is named like a schema, or why it gets none. Nothing for any other package. */
export function nameApartFromSchema(context: RuleContext, owner: Package): string | Refusal | undefined {
  const name = nameOf(owner);
  if (!name || !isSchemaName(baseName(name), context.catalog)) return undefined;
  if (!halvesOf(owner).every((half) => convertsAt(context, packageNameSameSchema, half, half.body.parts.name))) {
    return refuse("the project has a schema of its name, and the package is not renamed in both its halves");
  }
  const token = lastSegment(name);
  const renamed = joinedName(token, inCaseOf(token, RENAMED_PACKAGE_SUFFIX));
  const reason = whyUnusable(renamed, name, context.catalog);
  return reason === undefined ? renamed : refuse(reason);
}
