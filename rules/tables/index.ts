import commentForeignKey from "./comment_foreign_key.js";
import commentTablespace from "./comment_tablespace.js";
import physicalClauses from "./physical_clauses.js";

export default [commentForeignKey, commentTablespace, physicalClauses];
