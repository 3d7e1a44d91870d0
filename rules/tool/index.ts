import ambiguousEncoding from "./ambiguous_encoding.js";
import databaseRefusal from "./database_refusal.js";
import internalError from "./internal_error.js";
import parseError from "./parse_error.js";
import unreadableDynamicSql from "./unreadable_dynamic_sql.js";
import unreadableFile from "./unreadable_file.js";
import unusedSuppression from "./unused_suppression.js";

export default [
  ambiguousEncoding,
  databaseRefusal,
  internalError,
  parseError,
  unreadableDynamicSql,
  unreadableFile,
  unusedSuppression,
];
