import { defineRule, rejected } from "../../src/rule/index.js";
import { LIST_PARTITIONS } from "../../src/target/capabilities/partitions.js";
import {
  COMMENT_PARTITIONING,
  type Fault,
  type FaultContext,
  methodKeywords,
  onFaultyPartitioning,
  type Partitioning,
  unlessSupported,
} from "./lib/faults.js";

const PARTITIONING = "PARTITION BY LIST (zone) (PARTITION north VALUES ('N'), PARTITION rest VALUES (DEFAULT))";

export default defineRule({
  id: "list_partition_support",
  origin: "ugo",
  title: "List partitions",
  description: `Distributed GaussDB has list partitions from 3.2. Once the clause is commented out, the table also takes
    values that no partition listed.`,
  advice: "Partition by range, or leave the table whole and add a check constraint for the values.",
  default: "ignore",
  values: { ignore: rejected(), comment: COMMENT_PARTITIONING },
  silentWith: [LIST_PARTITIONS],
  examples: [
    {
      oracle: `CREATE TABLE shop (id NUMBER, zone CHAR(1)) ${PARTITIONING};`,
      gaussdb: `CREATE TABLE shop (id NUMBER, zone CHAR(1)) /* gaussdb-lint list_partition_support: ${PARTITIONING} */;`,
      parameters: { gauss_version: "3.1", list_partition_support: "comment" },
    },
  ],
  visit: onFaultyPartitioning(listMethodFault),
});

export function listMethodFault(partitioning: Partitioning, context: FaultContext): Fault | undefined {
  if (partitioning.parts.method !== "LIST" || !context.lacks(LIST_PARTITIONS)) return undefined;
  const problem = `is partitioned by list${unlessSupported(context.target.has(LIST_PARTITIONS), context)}`;
  return { at: methodKeywords(partitioning), problem };
}
