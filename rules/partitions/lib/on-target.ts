import type { PartitioningFacts, TableFacts } from "../../../src/catalog/tables.js";
import type { Rule, RuleContext } from "../../../src/rule/index.js";
import type { Capability } from "../../../src/target/capability.js";
import { columnKey } from "../../common/unique-keys.js";
import hashPartitionSupport, { hashFault } from "../hash_partition_support.js";
import listPartitionSupport, { listMethodFault } from "../list_partition_support.js";
import migIntervalPartition, { intervalFault } from "../mig_interval_partition.js";
import subpartitionSupport, { subpartitionFault } from "../subpartition_support.js";
import unsupportedPartitioning, { otherFault } from "../unsupported_partitioning.js";
import type { FindFault } from "./faults.js";

/** A table's partitioning once the conversions have run. */
export interface PartitioningOnTarget {
  readonly facts: PartitioningFacts;
  readonly hasSubpartitions: boolean;
  /** The key columns of both levels, as `columnKey` gives them. */
  readonly columns: readonly string[];
}

const REMOVERS: readonly (readonly [Rule, FindFault])[] = [
  [migIntervalPartition, intervalFault],
  [listPartitionSupport, listMethodFault],
  [hashPartitionSupport, hashFault],
  [unsupportedPartitioning, otherFault],
];

/** Nothing for a table that is not partitioned, or whose partitioning is commented out. */
export function partitioningOnTarget(table: TableFacts, context: RuleContext): PartitioningOnTarget | undefined {
  const facts = table.partitioning;
  if (!facts || REMOVERS.some(([rule, findFault]) => removes(rule, findFault, facts, context))) return undefined;
  const hasSubpartitions =
    facts.subpartitionColumns.length > 0 && !removes(subpartitionSupport, subpartitionFault, facts, context);
  const columns = [...facts.columns, ...(hasSubpartitions ? facts.subpartitionColumns : [])].map(columnKey);
  return { facts, hasSubpartitions, columns: [...new Set(columns)] };
}

function removes(
  rule: Rule,
  findFault: FindFault,
  { node, definition }: PartitioningFacts,
  context: RuleContext,
): boolean {
  const { target } = context;
  const state = context.stateAt(rule, definition, node.firstToken);
  if (!state.converts) return false;
  const fault = findFault(node, {
    target,
    lacks: (capability: Capability) => state.isForced || !target.has(capability),
  });
  return fault !== undefined && context.stateAt(rule, definition, fault.at).converts;
}

/** In a file that is converted already, only the comment shows that a table was partitioned. */
export function hasLostPartitioning({ partitioning, definition }: TableFacts): boolean {
  return (
    !partitioning &&
    /gaussdb-lint \w+: PARTITION\s+BY\b/i.test(
      definition.body.tree.source.slice(definition.body.start, definition.body.tree.end),
    )
  );
}
