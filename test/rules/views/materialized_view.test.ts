import materializedView from "../../../rules/views/materialized_view.js";
import { testRule } from "../../support/rule-tester.js";

testRule(materializedView, {
  "comments the clauses out": {
    sql: "CREATE MATERIALIZED VIEW m BUILD DEFERRED REFRESH FAST ON DEMAND ENABLE QUERY REWRITE AS SELECT id FROM t;",
    finds: [
      ["warning", "BUILD DEFERRED"],
      ["note", "REFRESH FAST ON DEMAND"],
      ["note", "ENABLE QUERY REWRITE"],
    ],
    becomes:
      "CREATE MATERIALIZED VIEW m /* gaussdb-lint materialized_view: BUILD DEFERRED */ /* gaussdb-lint materialized_view: REFRESH FAST ON DEMAND */ /* gaussdb-lint materialized_view: ENABLE QUERY REWRITE */ AS SELECT id FROM t;",
  },
  "renames a snapshot": {
    sql: "DROP SNAPSHOT m;",
    finds: [["note", "SNAPSHOT"]],
    becomes: "DROP MATERIALIZED VIEW m;",
  },
  "refuses a prebuilt table": {
    sql: "CREATE MATERIALIZED VIEW m ON PREBUILT TABLE AS SELECT id FROM t;",
    finds: [["error", "ON PREBUILT TABLE"]],
  },
  "refuses to keep the table": {
    sql: "DROP MATERIALIZED VIEW m PRESERVE TABLE;",
    finds: [["error", "PRESERVE TABLE"]],
  },
  "is an error on 1.4": {
    target: "centralized 1.4",
    sql: "CREATE MATERIALIZED VIEW m AS SELECT id FROM t;",
    finds: [["error", "m"]],
  },
  "passes a plain one": {
    sql: "CREATE MATERIALIZED VIEW m AS SELECT id FROM t;",
  },
  "refuses OR REPLACE": {
    sql: "CREATE OR REPLACE MATERIALIZED VIEW m AS SELECT id FROM t;",
    finds: [["error", "CREATE OR REPLACE"]],
  },
});
