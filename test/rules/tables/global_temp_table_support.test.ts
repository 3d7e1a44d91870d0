import rule from "../../../rules/tables/global_temp_table_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error on distributed": { sql: "create global temporary table a (b number);", finds: [["error", "global"]] },
  local: {
    sql: "create global temporary table a (b number);",
    set: { global_temp_table_support: "local" },
    finds: [["warning", "global"]],
    becomes: "create local temporary table a (b number);",
  },
  "silent on centralized": { sql: "create global temporary table a (b number);", target: "centralized 8.1" },
  "a plain table": { sql: "CREATE TABLE global (b NUMBER);" },
});
