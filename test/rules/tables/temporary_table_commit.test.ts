import rule from "../../../rules/tables/temporary_table_commit.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "before the query": {
    sql: "CREATE GLOBAL TEMPORARY TABLE a AS SELECT * FROM b;",
    finds: [["note", "TEMPORARY"]],
    becomes: "CREATE GLOBAL TEMPORARY TABLE a ON COMMIT DELETE ROWS AS SELECT * FROM b;",
  },
  "ignore is a warning": {
    sql: "create global temporary table a (b number);",
    set: { temporary_table_commit: "ignore" },
    finds: [["warning", "temporary"]],
  },
  "a table that says so": { sql: "CREATE GLOBAL TEMPORARY TABLE a (b NUMBER) ON COMMIT PRESERVE ROWS;" },
  "a private table for the session": {
    sql: "CREATE PRIVATE TEMPORARY TABLE a (b NUMBER) ON COMMIT PRESERVE DEFINITION;",
    finds: [["note", "PRIVATE"]],
    becomes: "CREATE LOCAL TEMPORARY TABLE a (b NUMBER) ON COMMIT PRESERVE ROWS;",
  },
  "one for the transaction": { sql: "CREATE PRIVATE TEMPORARY TABLE a (b NUMBER);", finds: [["error", "PRIVATE"]] },
});
