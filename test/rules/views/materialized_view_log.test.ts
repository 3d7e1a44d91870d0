import materializedViewLog from "../../../rules/views/materialized_view_log.js";
import { testRule } from "../../support/rule-tester.js";

testRule(materializedViewLog, {
  "reports a log": {
    sql: "CREATE MATERIALIZED VIEW LOG ON t;",
    finds: [["error", "t"]],
  },
  "comments its DROP out": {
    set: { materialized_view_log: "comment" },
    sql: "DROP MATERIALIZED VIEW LOG ON t;",
    finds: [["warning", "t"]],
    becomes: "/* gaussdb-lint materialized_view_log: DROP MATERIALIZED VIEW LOG ON t; */",
  },
  "passes a view": {
    sql: "DROP MATERIALIZED VIEW m;",
  },
});
