import materializedViewRefresh from "../../../rules/views/materialized_view_refresh.js";
import { testRule } from "../../support/rule-tester.js";

testRule(materializedViewRefresh, {
  "reports ON COMMIT": {
    sql: "CREATE MATERIALIZED VIEW m REFRESH FAST ON COMMIT AS SELECT id FROM t;",
    finds: [["error", "REFRESH FAST ON COMMIT"]],
  },
  "comments a schedule out": {
    set: { materialized_view_refresh: "comment" },
    sql: "ALTER MATERIALIZED VIEW m REFRESH NEXT SYSDATE + 1;",
    finds: [["warning", "REFRESH NEXT SYSDATE + 1"]],
    becomes: "/* gaussdb-lint materialized_view_refresh: ALTER MATERIALIZED VIEW m REFRESH NEXT SYSDATE + 1; */",
  },
  "passes ON DEMAND": {
    sql: "CREATE MATERIALIZED VIEW m REFRESH ON DEMAND AS SELECT id FROM t;",
  },
});
