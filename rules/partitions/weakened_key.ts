import { type ConstraintFacts, findFinalTable, findTable, type TableFacts } from "../../src/catalog/tables.js";
import { addStatementAfter, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { schemaPrefix } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { FOREIGN_KEYS } from "../../src/target/capabilities/tables.js";
import { isKey } from "../common/constraints.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, constraintLabel, tableStatementOf } from "../common/subjects.js";
import { asUniqueKey, columnKey, keywordsOfKey } from "../common/unique-keys.js";
import { constraintMeant, isConditional } from "../tables/lib/find-constraint.js";
import { referencedNames } from "../tables/lib/references.js";
import partitionKeyRule, { missingPartitionColumns } from "./partition_columns_with_unique_constraint.js";
import distributionKeyRule, { gapOf, getsSecondaryIndex } from "./unique_in_distributed_env.js";

const SALE = `CREATE TABLE sale (id NUMBER CONSTRAINT sale_pk PRIMARY KEY, shop NUMBER)
PARTITION BY RANGE (shop) (PARTITION p1 VALUES LESS THAN (MAXVALUE));\n`;

export default defineRule({
  id: "weakened_key",
  origin: "gaussdb",
  title: "Uses of a key that is widened or commented out",
  description: `\`partition_columns_with_unique_constraint\` and \`unique_in_distributed_env\` can widen a key or take it away.
    A foreign key in any file then has nothing to refer to, and a later DROP of the key may find nothing to drop.`,
  advice: "Add the new columns to the child table and its foreign key, or leave the parent unpartitioned.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the foreign key or the DROP out", "Nothing checks the reference any more."),
  },
  consults: [FOREIGN_KEYS],
  examples: [
    {
      oracle: `${SALE}CREATE TABLE refund (sale_id NUMBER REFERENCES sale (id));`,
      parameters: {
        deployment_type: "centralized",
        gauss_version: "3.1",
        partition_columns_with_unique_constraint: "add_columns",
      },
    },
  ],
  visit: {
    Constraint(constraint, context) {
      if (constraint.parts.references && changesKeys(context)) checkForeignKey(constraint, context);
    },
    DropConstraint(action, context) {
      if (changesKeys(context)) checkDrop(action, context);
    },
  },
});

function changesKeys(context: RuleContext): boolean {
  return context.stateOf(partitionKeyRule).converts || context.stateOf(distributionKeyRule).converts;
}

/** The value that converts a key where it is made, if one does. */
function changeOf({ node, definition }: ConstraintFacts, table: TableFacts, context: RuleContext): string | undefined {
  const key = asUniqueKey(node);
  if (!key) return undefined;
  const byPartitions = context.stateAt(partitionKeyRule, definition, keywordsOfKey(key));
  const lacks: RuleContext["lacks"] = (capability) => byPartitions.isForced || !context.target.has(capability);
  if (byPartitions.converts && missingPartitionColumns(key, table, context, { lacks }).length > 0)
    return byPartitions.value;
  const byNodes = context.stateAt(distributionKeyRule, definition, keywordsOfKey(key));
  const gap = byNodes.converts ? gapOf(key, context) : undefined;
  return gap && (byNodes.isForced || !getsSecondaryIndex(key, gap, context)) ? byNodes.value : undefined;
}

function checkForeignKey(constraint: Node<"Constraint">, context: RuleContext): void {
  const { references } = constraint.parts;
  if (!references || !context.target.has(FOREIGN_KEYS) || !tableStatementOf(constraint)) return;
  const table = findFinalTable(context.catalog, references.parts.table);
  if (!table) return;
  const spelled = (columns: readonly string[]): string => columns.map(columnKey).sort().join();
  const wanted = spelled(referencedNames(table, references));
  const key = table.constraints.find(({ node, columns }) => isKey(node) && spelled(columns) === wanted);
  const change = key && changeOf(key, table, context);
  if (!change) return;
  const fate = change === "add_columns" ? "gets more columns" : "is taken away";
  context.report({
    at: spanning(references, references.parts.table),
    problem: `${capitalized(constraintLabel(constraint))} refers to a key that ${fate}.`,
    related: [key.definition.locate(key.node, "The key is made here.")],
    convert: () => commentOutParts(context, [constraint]),
  });
}

function checkDrop(action: Node<"DropConstraint">, context: RuleContext): void {
  const reference = action.parts.constraint;
  const name = tableStatementOf(action)?.parts.name;
  const table = name && !isConditional(reference) ? findTable(context.catalog, name) : undefined;
  const key = table && constraintMeant(context, reference);
  const change = key && changeOf(key, table, context);
  if (!name || !change) return;
  const at = spanning(action, reference);
  if (change === "add_columns") {
    if (key.name !== undefined || key.type === "PRIMARY KEY") return;
    const problem = "This drops a key that gets more columns, and so another name.";
    return context.report({
      at,
      problem,
      advice: "Name the key.",
      convert: () => refuse("the key has no name of its own"),
    });
  }
  const index = change === "drop_unique" ? reference.parts.name : undefined;
  context.report({
    at,
    problem: "This drops a key that is commented out where it is made.",
    ...(context.converts && { level: "note", consequence: "There is no key to drop." }),
    advice: "Remove this too.",
    convert: () => [
      ...commentOutParts(context, [action]),
      ...(index ? addStatementAfter(action, `DROP INDEX IF EXISTS ${schemaPrefix(name)}${index.text};`) : []),
    ],
  });
}
