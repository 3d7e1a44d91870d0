import type { Catalog } from "../../src/catalog/catalog.js";
import {
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  removeNode,
  removeToken,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import { words } from "../../src/syntax/grammar/words.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { about, relationsIn } from "./lib/view-shape.js";

type Creation = Node<"CreateView" | "CreateSynonym">;

const ORACLE_MODIFIERS = words("FORCE NO NOFORCE EDITIONABLE NONEDITIONABLE");
const RELATIONS = ["CreateTable", "CreateView", "CreateMaterializedView"] as const;

export default defineRule({
  id: "view_modifiers",
  origin: "gaussdb",
  title: "FORCE and EDITIONABLE on views and synonyms",
  description: `GaussDB takes neither FORCE, NO FORCE, EDITIONABLE nor NONEDITIONABLE before VIEW or SYNONYM, nor IF NOT
    EXISTS after them. Without FORCE, what a view reads must exist first: a view that comes before one of its tables in
    the same file is left as an error.`,
  advice: "Remove the words, and create each view after the tables and views that it reads.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes the words", "The object is the same without them."),
  },
  examples: [
    {
      oracle: "CREATE OR REPLACE FORCE EDITIONABLE VIEW names AS SELECT id, name FROM t;",
      gaussdb: "CREATE OR REPLACE VIEW names AS SELECT id, name FROM t;",
    },
  ],
  visit: { CreateView: check, CreateSynonym: check },
});

function check(creation: Creation, context: RuleContext): void {
  const { head, name, ifNotExists } = creation.parts;
  const label = `${creation.kind === "CreateView" ? "View" : "Synonym"} ${name.text}`;
  const modifiers = head.parts.modifiers.filter(({ value }) => ORACLE_MODIFIERS.has(value));
  const [first] = modifiers;
  if (first) {
    context.report({
      at: spanning(first, modifiers.at(-1) ?? first),
      problem: `${label} is created with ${modifiers.map(({ value }) => value).join(" ")}, which GaussDB does not take.`,
      convert: () => refusalOfOrder(creation, context.catalog) ?? withoutOverlaps(modifiers.map(removeToken)),
    });
  }
  if (ifNotExists) {
    context.report({
      at: ifNotExists,
      problem: `${label} is created with IF NOT EXISTS, which GaussDB does not take there.`,
      ...(context.converts && { level: "warning", consequence: "With OR REPLACE, one that exists is replaced." }),
      convert: () => [
        insertAfter(head.firstToken, head.parts.orReplace ? "" : inCaseOf(head.firstToken, " OR REPLACE")),
        removeNode(ifNotExists),
      ],
    });
  }
}

/** A word at the start of a line takes the blanks after it, and the next word would take them again. */
function withoutOverlaps(removals: Edit[]): Edit[] {
  return removals.map((edit, index) => ({ ...edit, start: Math.max(edit.start, removals[index - 1]?.end ?? 0) }));
}

function refusalOfOrder(creation: Creation, catalog: Catalog): Conversion | undefined {
  if (creation.kind !== "CreateView" || !modifierOf(creation.parts.head, "FORCE")) return undefined;
  const missing = relationsIn(creation.parts.query).find((name) => isCreatedLater(name, catalog));
  return missing && refuse(`${missing.text} is created later in this file, and GaussDB needs it first`);
}

function isCreatedLater(name: Node<"Name">, catalog: Catalog): boolean {
  const [first] = about(name, catalog.definitionsInFile(baseName(name), ...RELATIONS));
  if (!first || catalog.isEarlier(first) || catalog.isCurrent(first)) return false;
  return !about(name, catalog.definitions(baseName(name), ...RELATIONS)).some((other) => catalog.isEarlier(other));
}
