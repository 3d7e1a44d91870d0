import type { DefinitionOf } from "../../src/catalog/catalog.js";
import { converts, defineRule, leaves, replace, type RuleContext } from "../../src/rule/index.js";
import { baseName, storedName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import packageNaming from "../packages/pkg_naming.js";
import globalTemporaryTables from "../tables/global_temp_table_support.js";
import { isOracleWord } from "./lib/letter-case.js";
import { type CreationKind, kindsReferredTo } from "./lib/object-references.js";

export default defineRule({
  id: "default_schema",
  origin: "ugo",
  title: "A schema for objects that name none",
  description: `Set this to a schema's name to create there each table, view, sequence, synonym, routine, package and type
    that has no schema of its own. Each reference to such an object, in every file, gets the schema too, so it resolves
    whatever the search path is. Indexes and triggers go where their table is.

    The schema must exist. Objects that the project does not create, SQL that is put together at run time, local
    temporary tables and packages that \`pkg_naming\` converts are left as they are.`,
  advice: "Write the schema before the name, or set search_path in the session.",
  default: "unset",
  values: { unset: leaves("silent", "Objects are created in the first schema of the search path.") },
  openValue: {
    ...converts("note", "writes that schema before the name", "With the schema it does not depend on the search path."),
    placeholder: "<schema name>",
    sample: "app",
    accepts: (text) => isOracleWord(text) || /^"[^"\r\n]+"$/.test(text),
  },
  optInOnly: true,
  examples: [
    {
      parameters: { default_schema: "public" },
      oracle: "CREATE TABLE shelf (id NUMBER);\nINSERT INTO shelf (id) VALUES (1);",
      gaussdb: "CREATE TABLE public.shelf (id NUMBER);\nINSERT INTO public.shelf (id) VALUES (1);",
    },
  ],
  tree(tree, context) {
    const names = tree.root?.descendants("Name").filter((name) => needsSchema(name, context)) ?? [];
    const [first] = names;
    if (!first) return;
    context.report({
      at: first.firstToken,
      problem: `${first.firstToken.text} has no schema.`,
      convert: () => names.map(({ firstToken }) => replace(firstToken, `${context.value}.${firstToken.text}`)),
    });
  },
});

function needsSchema(name: Node<"Name">, context: RuleContext): boolean {
  const object = storedName(name.firstToken);
  // A name that starts with the schema has it already, even if an object shares the schema's name.
  const schema = context.value.replaceAll('"', "").toUpperCase();
  if (name.parts.segments.length > 1 && object.toUpperCase() === schema && !isColumnOfTable(name)) return false;
  const kinds = kindsReferredTo(name, context.catalog);
  if (kinds.length === 0) return false;
  return context.catalog.definitions(object, ...kinds).some((creation) => moves(creation, object, context));
}

function isColumnOfTable({ parent, parts }: Node<"Name">): boolean {
  return parent?.kind === "CommentOn" && parent.parts.objectType === "COLUMN" && parts.segments.length === 2;
}

/** Whether a statement creates an object of this name in the default schema. */
function moves({ body }: DefinitionOf<CreationKind>, object: string, context: RuleContext): boolean {
  const { name, head } = body.parts;
  if (name.parts.segments.length > 1 || baseName(name).toUpperCase() !== object.toUpperCase()) return false;
  if (body.kind === "CreateIndex") return needsSchema(body.parts.table, context);
  if (body.kind === "CreatePackage" || body.kind === "CreatePackageBody")
    return !context.stateOf(packageNaming).converts;
  const modifiers = head.parts.modifiers.map(({ value }) => value);
  if (modifiers.includes("PUBLIC")) return false;
  const isLocal = !modifiers.includes("GLOBAL") || context.stateOf(globalTemporaryTables).converts;
  return !(modifiers.includes("TEMPORARY") && isLocal);
}
