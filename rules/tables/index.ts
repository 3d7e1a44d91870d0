import alterTableSyntax from "./alter_table_syntax.js";
import commentForeignKey from "./comment_foreign_key.js";
import commentTablespace from "./comment_tablespace.js";
import generatedIdentitySupport from "./generated_identity_support.js";
import globalTempTableSupport from "./global_temp_table_support.js";
import identityOptions from "./identity_options.js";
import onNullSupport from "./on_null_support.js";
import physicalClauses from "./physical_clauses.js";
import readOnlyTable from "./read_only_table.js";
import temporaryTableCommit from "./temporary_table_commit.js";
import temptableSchemanameSupport from "./temptable_schemaname_support.js";
import unusedColumnSupport from "./unused_column_support.js";

export default [
  alterTableSyntax,
  commentForeignKey,
  commentTablespace,
  generatedIdentitySupport,
  globalTempTableSupport,
  identityOptions,
  onNullSupport,
  physicalClauses,
  readOnlyTable,
  temporaryTableCommit,
  temptableSchemanameSupport,
  unusedColumnSupport,
];
