import type { Rule } from "../../src/rule/index.js";
import aggregateClause from "./aggregate_clause.js";
import builtinFunction from "./builtin_function.js";
import functionSetting from "./function_setting.js";

export default [aggregateClause, builtinFunction, functionSetting] as Rule[];
