import type { Catalog } from "../../src/catalog/catalog.js";
import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";

const KINDS = ["CreateTable", "CreateView", "CreateSequence", "CreateSynonym"] as const;

export default defineRule({
  id: "rename_statement",
  origin: "gaussdb",
  title: "RENAME",
  description: `GaussDB renames a table or a view with ALTER. It cannot rename a sequence or a synonym. An object that
    the project does not define is taken to be a table.`,
  advice: "Use ALTER TABLE or ALTER VIEW with RENAME TO. Drop a sequence or a synonym and create it again.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes ALTER … RENAME TO", "The object gets the same name."),
  },
  examples: [
    {
      oracle: "CREATE TABLE client (id NUMBER);\nRENAME client TO customer;",
      gaussdb: "CREATE TABLE client (id NUMBER);\nALTER TABLE client RENAME TO customer;",
    },
  ],
  visit: {
    Rename(rename, context) {
      context.report({
        at: rename.firstToken,
        problem: `This renames ${rename.parts.name.text} with a statement that GaussDB does not have.`,
        convert: () => convert(rename, context),
      });
    },
  },
});

function convert({ parts: { name, newName }, firstToken }: Node<"Rename">, { catalog }: RuleContext): Conversion {
  // Beside its migrations a project often keeps the whole schema, under either name.
  const kind = kindOf(name, catalog) ?? kindOf(newName, catalog);
  if (kind === "CreateSequence") return refuse("GaussDB cannot rename a sequence");
  if (kind === "CreateSynonym") return refuse("GaussDB cannot rename a synonym");
  const alter = inCaseOf(firstToken, kind === "CreateView" ? "ALTER VIEW" : "ALTER TABLE");
  return [replace(firstToken, alter), insertAfter(name, ` ${firstToken.text}`)];
}

function kindOf(name: Node<"Name">, catalog: Catalog): (typeof KINDS)[number] | undefined {
  const creations = catalog
    .definitions(baseName(name), ...KINDS)
    .filter(({ body }) => baseName(body.parts.name) === baseName(name));
  return (creations.findLast((definition) => catalog.isEarlier(definition)) ?? creations[0])?.kind;
}
