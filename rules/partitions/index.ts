import deploymentType from "./deployment_type.js";
import distributionKeyUpdate from "./distribution_key_update.js";
import globalSecondaryIndex from "./global_secondary_index.js";
import hashPartitionSupport from "./hash_partition_support.js";
import intervalPartitionSupport from "./interval_partition_support.js";
import listPartitionSupport from "./list_partition_support.js";
import migIntervalPartition from "./mig_interval_partition.js";
import migrateDistributedTable from "./migrate_distributed_table.js";
import partitionBound from "./partition_bound.js";
import partitionColumnsWithUniqueConstraint from "./partition_columns_with_unique_constraint.js";
import partitionMaintenance from "./partition_maintenance.js";
import partitionSyntax from "./partition_syntax.js";
import removedPartitioning from "./removed_partitioning.js";
import rowMovement from "./row_movement.js";
import subpartitionIndexSupport from "./subpartition_index_support.js";
import subpartitionSupport from "./subpartition_support.js";
import uniqueInDistributedEnv from "./unique_in_distributed_env.js";
import unsupportedPartitioning from "./unsupported_partitioning.js";
import weakenedKey from "./weakened_key.js";

export default [
  deploymentType,
  distributionKeyUpdate,
  globalSecondaryIndex,
  hashPartitionSupport,
  intervalPartitionSupport,
  listPartitionSupport,
  migIntervalPartition,
  migrateDistributedTable,
  partitionBound,
  partitionColumnsWithUniqueConstraint,
  partitionMaintenance,
  partitionSyntax,
  removedPartitioning,
  rowMovement,
  subpartitionIndexSupport,
  subpartitionSupport,
  uniqueInDistributedEnv,
  unsupportedPartitioning,
  weakenedKey,
];
