import { isSameObject, objectName } from "../../src/catalog/tables/object-names.js";
import { unusedName } from "../../src/rule/generated-names.js";
import { converts, defineRule, type Edit, rejected, replace, type RuleContext } from "../../src/rule/index.js";
import { baseName, lastSegment, qualifierOf } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { INDEX_NAMESPACE } from "../../src/target/capabilities/names.js";
import { type Claim, claimOf, holderOfCurrent, wasRenamed } from "./lib/namespace.js";

const NOUNS = { index: "Index", key: "Constraint" };
const SUFFIXES = { index: "idx", key: "key" };

export default defineRule({
  id: "shared_namespace",
  origin: "gaussdb",
  title: "An index or a key named like another object",
  description: `Oracle keeps indexes and constraints in namespaces of their own. On GaussDB, tables, views, sequences,
    types, indexes and the indexes of keys share one. The index gets \`_idx\` after its name, or the key \`_key\`, and the
    statements that later alter or drop it follow. Of an index and a key with one name, the later is renamed; a key that
    is added over its own table's index is left to \`using_index\`.

    When a file creates the table, only that file is searched for namesakes of the table's indexes and keys.`,
  advice: "Rename the index or the constraint.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("warning", "renames it", "Hints, error messages and SQL outside the project need the new name."),
  },
  silentWith: [INDEX_NAMESPACE],
  examples: [
    {
      oracle: "CREATE TABLE tag (label VARCHAR2(30));\nCREATE INDEX tag ON tag (label);\nDROP INDEX tag;",
      gaussdb: "CREATE TABLE tag (label VARCHAR2(30));\nCREATE INDEX tag_idx ON tag (label);\nDROP INDEX tag_idx;",
    },
  ],
  visit: {
    CreateIndex: checkClaim,
    Constraint: checkClaim,
    AlterIndex: ({ parts }, context) => followIndex(parts.name, context),
    UsingIndex: ({ parts }, context) => followIndex(parts.index, context),
    Drop({ parts }, context) {
      if (parts.objectType === "INDEX") followIndex(parts.name, context);
    },
    ConstraintReference: ({ parts }, context) => followKey(parts.name, context),
    RenameConstraint: ({ parts }, context) => followKey(parts.from, context),
    SetConstraints({ parts }, context) {
      for (const name of parts.names) followKey(name, context);
    },
  },
});

function checkClaim(node: Node, context: RuleContext): void {
  const claim = claimOf(node);
  const holder = claim && holderOfCurrent(claim, context.catalog);
  if (!claim || !holder) return;
  const { origin } = holder;
  context.report({
    at: claim.name,
    problem: `${NOUNS[claim.kind]} ${claim.name.text} has the name of ${holder.noun}, which GaussDB does not allow.`,
    related: origin ? [origin.definition.locate(origin.name, "The name is taken here.")] : [],
    convert: () => renamed(claim.kind, claim.name, context),
  });
}

function followIndex(name: Node<"Name"> | undefined, context: RuleContext): void {
  const schema = name && qualifierOf(name);
  follow("index", name, ({ table }) => isSameObject(table, { name: table.name, schema }), context);
}

function followKey(name: Node<"Name"> | undefined, context: RuleContext): void {
  const owner = name?.ancestor("AlterTable", "CreateTable");
  follow("key", name, ({ table }) => !owner || isSameObject(table, objectName(owner.parts.name)), context);
}

function follow(
  kind: Claim["kind"],
  name: Node<"Name"> | undefined,
  isMeant: (claim: Claim) => boolean,
  context: RuleContext,
): void {
  if (!name || !context.converts || !wasRenamed(kind, baseName(name), isMeant, context.catalog)) return;
  context.report({
    at: name,
    problem: `${NOUNS[kind]} ${name.text} is renamed where it is made.`,
    level: "note",
    consequence: "This statement needs the new name too.",
    convert: () => renamed(kind, name, context),
  });
}

function renamed(kind: Claim["kind"], name: Node<"Name">, { catalog }: RuleContext): Edit[] {
  return [replace(lastSegment(name), unusedName(catalog, [baseName(name)], SUFFIXES[kind]))];
}
