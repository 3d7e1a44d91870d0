import { defineRule, rejected } from "../../src/rule/index.js";
import { HASH_PARTITIONS, MULTICOLUMN_HASH_PARTITIONS } from "../../src/target/capabilities/partitions.js";
import {
  COMMENT_PARTITIONING,
  type Fault,
  type FaultContext,
  methodKeywords,
  onFaultyPartitioning,
  type Partitioning,
  unlessSupported,
} from "./lib/faults.js";

export default defineRule({
  id: "hash_partition_support",
  origin: "ugo",
  title: "Hash partitions",
  description: "Early versions of GaussDB have no hash partitions, and no version hashes more than one column.",
  advice: "Hash one column where the target can, or leave the table whole.",
  default: "ignore",
  values: { ignore: rejected(), comment: COMMENT_PARTITIONING },
  silentWith: [HASH_PARTITIONS, MULTICOLUMN_HASH_PARTITIONS],
  examples: [
    {
      oracle: "CREATE TABLE cell (x NUMBER, y NUMBER) PARTITION BY HASH (x, y) PARTITIONS 4;",
      gaussdb:
        "CREATE TABLE cell (x NUMBER, y NUMBER) /* gaussdb-lint hash_partition_support: PARTITION BY HASH (x, y) PARTITIONS 4 */;",
      parameters: { hash_partition_support: "comment" },
    },
  ],
  visit: onFaultyPartitioning(hashFault),
});

export function hashFault(partitioning: Partitioning, context: FaultContext): Fault | undefined {
  const { method, columns } = partitioning.parts;
  if (method !== "HASH") return undefined;
  const at = methodKeywords(partitioning);
  if (context.lacks(HASH_PARTITIONS)) {
    return { at, problem: `is partitioned by hash${unlessSupported(context.target.has(HASH_PARTITIONS), context)}` };
  }
  if (columns.length === 1 || !context.lacks(MULTICOLUMN_HASH_PARTITIONS)) return undefined;
  return { at, problem: `is partitioned by a hash of ${columns.length} columns, and GaussDB hashes only one` };
}
