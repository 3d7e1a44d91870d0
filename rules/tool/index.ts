import internalError from "./internal_error.js";
import parseError from "./parse_error.js";
import unreadableDynamicSql from "./unreadable_dynamic_sql.js";
import unusedSuppression from "./unused_suppression.js";

export default [internalError, parseError, unreadableDynamicSql, unusedSuppression];
