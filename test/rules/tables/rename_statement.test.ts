import rule from "../../../rules/tables/rename_statement.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a view": {
    sql: "rename v to w;",
    files: { "a.sql": "CREATE VIEW v AS SELECT 1 b FROM a;\nCREATE SEQUENCE s;" },
    finds: [["note", "rename"]],
    becomes: "alter view v rename to w;",
  },
  "a sequence": {
    sql: "RENAME s TO z;",
    files: { "a.sql": "CREATE VIEW v AS SELECT 1 b FROM a;\nCREATE SEQUENCE s;" },
    finds: [["error", "RENAME"]],
  },
  "ALTER TABLE": { sql: "ALTER TABLE a RENAME TO b;" },
});
