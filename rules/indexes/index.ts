import bitmapIndex from "./bitmap_index.js";
import domainIndex from "./domain_index.js";
import globalPartitionedIndex from "./global_partitioned_index.js";
import indexPartitioning from "./index_partitioning.js";
import indexState from "./index_state.js";
import indexSyntax from "./index_syntax.js";
import reverseSupport from "./reverse_support.js";
import uniqueNullKeys from "./unique_null_keys.js";
import unsupportedFuncIndex from "./unsupported_func_index.js";

export default [
  bitmapIndex,
  domainIndex,
  globalPartitionedIndex,
  indexPartitioning,
  indexState,
  indexSyntax,
  reverseSupport,
  uniqueNullKeys,
  unsupportedFuncIndex,
];
