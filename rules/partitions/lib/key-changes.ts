import type { TableFacts } from "../../../src/catalog/tables.js";
import type { RelatedLocation } from "../../../src/finding.js";
import { unusedName } from "../../../src/rule/generated-names.js";
import {
  addStatementAfter,
  commentOut,
  type Conversion,
  type Edit,
  insertAfter,
  refuse,
  removeNode,
  removeToken,
  type Report,
  type RuleContext,
} from "../../../src/rule/index.js";
import { modifierOf } from "../../../src/syntax/grammar/create-head.js";
import { baseName, lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { constraintBody, outOfLine } from "../../common/constraints.js";
import { commentOutParts } from "../../common/parts.js";
import { objectLabel } from "../../common/subjects.js";
import { columnKey, foreignKeysOn, type UniqueKey } from "../../common/unique-keys.js";
import { existingIndex } from "../../tables/lib/key-indexes.js";

type Constraint = Node<"Constraint">;

/** Converts a key that lacks some columns, as the rule's value says: `add_columns`, `drop_unique` or `comment`. */
export function changeKey(
  key: UniqueKey,
  missing: readonly string[],
  table: TableFacts,
  context: RuleContext,
): Conversion {
  const { node } = key;
  if (context.value === "add_columns")
    return addColumns(key, missing.map((column) => spelling(column, table)).join(", "), context);
  if (node.kind === "Constraint") {
    return [
      ...commentOutParts(context, [node]),
      ...(context.value === "drop_unique" ? plainIndex(key, node, context) : []),
    ];
  }
  const unique = modifierOf(node.parts.head, "UNIQUE");
  return [context.value === "drop_unique" && unique ? removeToken(unique) : commentOut(context, node)];
}

/** The problem with the foreign keys that a change of the key breaks, and the places that bear on it. */
export function withForeignKeys(
  problem: string,
  origin: RelatedLocation,
  key: UniqueKey,
  table: TableFacts,
  context: RuleContext,
): Pick<Report, "problem" | "related"> {
  const broken = foreignKeysOn(key, table, context);
  const related = [
    origin,
    ...broken.map(({ definition, node }) => definition.locate(node, "This foreign key needs the key as it is.")),
  ];
  const names = broken.map(({ node }) => `${node.parts.name?.text ?? "one"} of ${objectLabel(node)}`);
  return {
    problem: broken.length > 0 ? `${problem} Changing it breaks foreign keys: ${names.join(", ")}.` : problem,
    related,
  };
}

export function spelling(column: string, table: TableFacts): string {
  const written = table.columns.find(({ name }) => columnKey(name) === column);
  if (written && baseName(written.node.parts.name) === written.name) return written.node.parts.name.text;
  return /^[A-Z][A-Z\d_$]*$/.test(written?.name ?? column) ? column : `"${written?.name ?? column}"`;
}

function addColumns({ node, table }: UniqueKey, columns: string, context: RuleContext): Conversion {
  const last = node.kind === "CreateIndex" ? node.parts.keys.at(-1) : node.parts.columnList?.parts.columns.at(-1);
  if (last) return [insertAfter(last, `, ${columns}`)];
  const column = node.parent;
  if (node.kind !== "Constraint" || !column) return refuse("the key has no list of columns");
  const body = constraintBody(node);
  const widened = `${body.slice(0, -1)}, ${columns})${outOfLine(node).slice(body.length)}`;
  if (column.parent?.kind === "CreateTable") return [removeNode(node), insertAfter(column, `, ${widened}`)];
  return [...commentOutParts(context, [node]), ...addStatementAfter(node, `ALTER TABLE ${table.text} ADD ${widened};`)];
}

/** The index that the constraint would have had, unless the table already has one of that name. */
function plainIndex({ table }: UniqueKey, constraint: Constraint, context: RuleContext): Edit[] {
  const { name, columns, usingIndex } = constraint.parts;
  if (usingIndex?.parts.index || (name && existingIndex(context, name))) return [];
  const indexName = name
    ? lastSegment(name).text
    : unusedName(context.catalog, [table, ...columns].map(baseName), "idx");
  return addStatementAfter(
    constraint,
    `CREATE INDEX ${indexName} ON ${table.text} (${columns.map(({ text }) => text).join(", ")});`,
  );
}
