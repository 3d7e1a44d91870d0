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
  "a sequence that is known only by its new name": {
    sql: "RENAME s TO z;",
    files: { "whole-schema.sql": "CREATE SEQUENCE z;" },
    finds: [["error", "RENAME"]],
  },
  "ALTER TABLE": { sql: "ALTER TABLE a RENAME TO b;" },
});
