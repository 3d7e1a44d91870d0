import { findTable, type TableFacts } from "../../src/catalog/tables.js";
import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { GLOBAL_KEY_INDEXES, LOCAL_KEYS_ON_ANY_COLUMNS } from "../../src/target/capabilities/partitions.js";
import { followRemovedIndex } from "../indexes/lib/removed-index.js";
import { asUniqueKey, keyLabel, keywordsOfKey, onUniqueKeys, type UniqueKey } from "../common/unique-keys.js";
import { methodKeywords } from "./lib/faults.js";
import { changeKey, spelling, withForeignKeys } from "./lib/key-changes.js";
import { partitioningOnTarget } from "./lib/on-target.js";

const sales = (key: string): string =>
  `CREATE TABLE sale (id NUMBER, shop NUMBER${key})\nPARTITION BY RANGE (shop) (PARTITION p1 VALUES LESS THAN (MAXVALUE));`;
const OLD_TARGET = { deployment_type: "centralized", gauss_version: "3.1" };

export default defineRule({
  id: "partition_columns_with_unique_constraint",
  origin: "ugo",
  title: "Unique keys without the partition key",
  description: `Before 8.1, a primary key, unique constraint or unique index of a partitioned table must hold every
    partition column. Later versions give such a key a global index, but a unique LOCAL index must still hold them.

    Keys in later statements and other files are checked too. Either conversion weakens the key, and the finding names the
    foreign keys that then have nothing to refer to.`,
  advice: "Partition by a column of the key, or from 8.1 let the index be global.",
  default: "ignore",
  values: {
    ignore: rejected(),
    add_columns: converts("warning", "adds the partition columns to the key", "The old key may then repeat."),
    comment: converts("warning", "comments the key out", "Duplicates are no longer refused."),
  },
  silentWith: [GLOBAL_KEY_INDEXES, LOCAL_KEYS_ON_ANY_COLUMNS],
  examples: [
    {
      oracle: sales(", PRIMARY KEY (id)"),
      gaussdb: sales(", PRIMARY KEY (id, shop)"),
      parameters: { ...OLD_TARGET, partition_columns_with_unique_constraint: "add_columns" },
    },
    {
      oracle: sales(", UNIQUE (id)"),
      gaussdb: sales(" /* gaussdb-lint partition_columns_with_unique_constraint: UNIQUE (id) */"),
      parameters: { ...OLD_TARGET, partition_columns_with_unique_constraint: "comment" },
    },
  ],
  visit: { ...followRemovedIndex(faultOfIndex), ...onUniqueKeys(check) },
});

function isRestricted(key: UniqueKey, context: Pick<RuleContext, "lacks">): boolean {
  return context.lacks(key.isLocal ? LOCAL_KEYS_ON_ANY_COLUMNS : GLOBAL_KEY_INDEXES);
}

/** The partition columns that a key needs and lacks. `lacks` speaks for this rule's setting. */
export function missingPartitionColumns(
  key: UniqueKey,
  table: TableFacts,
  context: RuleContext,
  setting: Pick<RuleContext, "lacks"> = context,
): string[] {
  if (!isRestricted(key, setting)) return [];
  return partitioningOnTarget(table, context)?.columns.filter((column) => !key.columns.includes(column)) ?? [];
}

function faultOfIndex(index: Node<"CreateIndex">, context: RuleContext): Span | undefined {
  const key = asUniqueKey(index);
  const table = key && findTable(context.catalog, key.table);
  return table && missingPartitionColumns(key, table, context).length > 0 ? keywordsOfKey(key) : undefined;
}

function check(key: UniqueKey, context: RuleContext): void {
  const table = isRestricted(key, context) ? findTable(context.catalog, key.table) : undefined;
  if (!table?.partitioning) return;
  const missing = missingPartitionColumns(key, table, context);
  if (missing.length === 0) return;
  const { definition, node } = table.partitioning;
  const problem = `${keyLabel(key)} lacks the partition key ${missing.map((column) => spelling(column, table)).join(", ")}.`;
  context.report({
    at: keywordsOfKey(key),
    ...withForeignKeys(
      problem,
      definition.locate(methodKeywords(node), "The table is partitioned here."),
      key,
      table,
      context,
    ),
    convert: () => changeKey(key, missing, table, context),
  });
}
