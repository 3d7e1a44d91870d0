import { defineRule, rejected } from "../../src/rule/index.js";
import { INTERVAL_PARTITIONS } from "../../src/target/capabilities/partitions.js";
import {
  COMMENT_PARTITIONING,
  type Fault,
  type FaultContext,
  onFaultyPartitioning,
  type Partitioning,
  unlessSupported,
} from "./lib/faults.js";
import { intervalText, isString } from "./lib/intervals.js";

const PARTITIONING = "PARTITION BY RANGE (id) INTERVAL (1000) (PARTITION p1 VALUES LESS THAN (1000))";

export default defineRule({
  id: "mig_interval_partition",
  origin: "ugo",
  title: "Interval partitioning that the target lacks",
  description: `Distributed GaussDB has no interval partitions, nor has centralized before 3.1. Where they exist, the
    interval must be a constant length of time, and the table cannot have subpartitions.

    Without its INTERVAL the table would refuse rows beyond the last bound, so the whole clause goes. The rule
    \`removed_partitioning\` then deals with the statements that relied on it.`,
  advice: "Partition by range with a MAXVALUE partition, and split that from a job.",
  default: "ignore",
  values: { ignore: rejected(), comment: COMMENT_PARTITIONING },
  consults: [INTERVAL_PARTITIONS],
  examples: [
    {
      oracle: `CREATE TABLE event (id NUMBER) ${PARTITIONING};`,
      gaussdb: `CREATE TABLE event (id NUMBER) /* gaussdb-lint mig_interval_partition: ${PARTITIONING} */;`,
      parameters: { mig_interval_partition: "comment" },
    },
  ],
  visit: onFaultyPartitioning(intervalFault),
});

export function intervalFault(
  { parts: { interval, subpartitioning } }: Partitioning,
  context: FaultContext,
): Fault | undefined {
  if (!interval) return undefined;
  const at = interval.firstToken;
  if (context.lacks(INTERVAL_PARTITIONS)) {
    return {
      at,
      problem: `is partitioned by interval${unlessSupported(context.target.has(INTERVAL_PARTITIONS), context)}`,
    };
  }
  if (!isString(interval.parts.value) && intervalText(interval.parts.value) === undefined) {
    return { at, problem: "has an interval that is not a plain length of time, and GaussDB takes no other" };
  }
  return subpartitioning && { at, problem: "has both an interval and subpartitions, which GaussDB does not allow" };
}
