import type { IndexFacts } from "../../src/catalog/tables.js";
import { unusedName } from "../../src/rule/generated-names.js";
import {
  addStatementAfter,
  addStatementBefore,
  commentOut,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  isMarked,
  markAfter,
  rejected,
  removeNode,
  replace,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName, lastSegment, schemaPrefix } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { CONSTRAINT_STATES } from "../../src/target/capabilities/tables.js";
import { isKey, stateNamed } from "../common/constraints.js";
import { commentOutParts } from "../common/parts.js";
import { firstWords } from "../common/spans.js";
import { capitalized, constraintLabel, objectLabel, tableStatementOf } from "../common/subjects.js";
import { canBecomeKey, existingIndex } from "./lib/key-indexes.js";

type Key = Node<"Constraint">;
type Clause = Node<"UsingIndex">;

const REGION = "CREATE TABLE region (id NUMBER);\nCREATE UNIQUE INDEX region_pk ON region (id);\n";

export default defineRule({
  id: "using_index",
  origin: "gaussdb",
  title: "The index of a key",
  description: `In GaussDB a key and its index are one object with one name. A key that is added over a unique index of
    its own name takes that index over, in GaussDB's syntax. If an index of that name cannot serve, it is renamed first.

    A key that names any other index builds its own, so that later statements still find the one that was named. An
    index that is defined inside USING INDEX is made by a statement of its own, unless it is just the key's index. The
    partitioning of a key's index is left to GaussDB.`,
  advice: "Write ADD CONSTRAINT k PRIMARY KEY USING INDEX k, without the columns, or let the key make its own index.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "gives the key its index in GaussDB's way", "The key is enforced as before."),
  },
  consults: [CONSTRAINT_STATES],
  examples: [
    {
      oracle: `${REGION}ALTER TABLE region ADD CONSTRAINT region_pk PRIMARY KEY (id);`,
      gaussdb: `${REGION}ALTER TABLE region ADD CONSTRAINT region_pk PRIMARY KEY USING INDEX region_pk;`,
    },
  ],
  visit: {
    Constraint(key, context) {
      if (!isKey(key) || !tableStatementOf(key) || stateNamed(key, "DISABLE")) return;
      const { name, usingIndex, isInline, columnList } = key.parts;
      if (!isInline && !columnList) return;
      const namesake = name && isAddedAfresh(key, name, context) ? existingIndex(context, name) : undefined;
      if (name && namesake) checkNamesake(key, name, namesake, context);
      else if (usingIndex) checkClause(key, usingIndex, context);
    },
    UsingIndex(clause, context) {
      if (clause.parent?.kind !== "CreateMaterializedView" && clause.parent?.kind !== "AlterAction") return;
      const part = clause.parent.kind === "AlterAction" ? clause.parent : clause;
      context.report({
        at: firstWords(clause, 2),
        problem: `${capitalized(objectLabel(clause))} describes an index of Oracle's own making.`,
        consequence: "GaussDB makes no such index.",
        convert: () => commentOutParts(context, [part]),
      });
    },
  },
});

/** An index is gone with the key that took it over, so a key that is dropped and added again makes a new one. */
function isAddedAfresh(key: Key, name: Node<"Name">, context: RuleContext): boolean {
  const statement = tableStatementOf(key);
  if (statement?.kind !== "AlterTable" || !key.parts.columnList || isMarked(context, name.lastToken)) return false;
  return !statement.parts.actions.some(({ kind }) => kind === "DropConstraint");
}

function checkNamesake(key: Key, name: Node<"Name">, index: IndexFacts, context: RuleContext): void {
  context.report({
    at: name,
    problem: `${capitalized(constraintLabel(key))} has the name of an index, and GaussDB would make a second one.`,
    related: [index.definition.locate(index.node.parts.name, "The index is made here.")],
    convert: () => (canBecomeKey(index, key) ? takeOver(key, name) : moveAside(key, name, context)),
  });
}

function checkClause(key: Key, clause: Clause, context: RuleContext): void {
  const { index, definition, partitioning, options } = clause.parts;
  const isBare = !index && !definition && !partitioning;
  const followsStates = key.parts.states.some((state) => state.start < clause.start);
  if (isBare && (options.length > 0 || (!context.lacks(CONSTRAINT_STATES) && !followsStates))) return;
  context.report({
    at: firstWords(clause, 2),
    problem: `${capitalized(constraintLabel(key))} has a form of USING INDEX that GaussDB does not take.`,
    ...(index && context.converts && !isOwnIndex(key, index)
      ? { consequence: "The key gets an index of its own." }
      : {}),
    convert: () => convertClause(key, clause, context),
  });
}

function convertClause(key: Key, clause: Clause, context: RuleContext): Conversion {
  const { index, definition, partitioning, options } = clause.parts;
  if (index) return isOwnIndex(key, index) ? takeOver(key, index) : [commentOut(context, clause)];
  if (definition) {
    const { name } = key.parts;
    const isJustTheKeys = name !== undefined && baseName(name) === baseName(definition.parts.name);
    return isJustTheKeys
      ? [commentOut(context, clause)]
      : [replace(clause, ""), ...addStatementAfter(definition, `${definition.text};`)];
  }
  if (!partitioning) return [removeNode(clause)];
  return [commentOut(context, options.length > 0 ? partitioning : clause)];
}

function isOwnIndex({ parts: { name, columnList }, parent }: Key, index: Node<"Name">): boolean {
  return !!name && !!columnList && parent?.kind === "AddElements" && baseName(name) === baseName(index);
}

function takeOver({ parts: { columnList, usingIndex } }: Key, index: Node<"Name">): Edit[] {
  if (!columnList?.tokenBefore) return [];
  const gap = columnList.tokenBefore.end === columnList.start ? " " : "";
  const text = `${gap}${inCaseOf(columnList.tokenBefore, "USING INDEX")} ${lastSegment(index).text}`;
  const joins = columnList.tokenAfter?.start === columnList.end && columnList.tokenAfter.kind === "Word";
  return [replaceNode(columnList, joins ? `${text} ` : text), ...(usingIndex ? [removeNode(usingIndex)] : [])];
}

function moveAside(key: Key, name: Node<"Name">, context: RuleContext): Edit[] {
  const { usingIndex } = key.parts;
  const table = tableStatementOf(key)?.parts.name;
  const newName = unusedName(context.catalog, [baseName(name)], "idx");
  return [
    addStatementBefore(key, `ALTER INDEX ${table ? schemaPrefix(table) : ""}${name.text} RENAME TO ${newName};`),
    markAfter(context, name.lastToken),
    ...(usingIndex?.parts.index ? [commentOut(context, usingIndex)] : []),
  ];
}
