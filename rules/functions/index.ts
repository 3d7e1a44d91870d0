import type { Rule } from "../../src/rule/index.js";
import aggregateClause from "./aggregate_clause.js";
import builtinFunction from "./builtin_function.js";
import dateParsing from "./date_parsing.js";
import dateSubtraction from "./date_subtraction.js";
import dateUnit from "./date_unit.js";
import formatModel from "./format_model.js";
import functionArgument from "./function_argument.js";
import functionResult from "./function_result.js";
import functionSetting from "./function_setting.js";
import greatestLeastNull from "./greatest_least_null.js";
import likeBackslash from "./like_backslash.js";
import otherthanGregorian from "./otherthan_gregorian.js";
import regularExpression from "./regular_expression.js";

export default [
  aggregateClause,
  builtinFunction,
  dateParsing,
  dateSubtraction,
  dateUnit,
  formatModel,
  functionArgument,
  functionResult,
  functionSetting,
  greatestLeastNull,
  likeBackslash,
  otherthanGregorian,
  regularExpression,
] as Rule[];
