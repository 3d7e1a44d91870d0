import rule from "../../../rules/views/dependent_view.js";
import { testRule } from "../../support/rule-tester.js";

const TABLE = "CREATE TABLE town (id NUMBER);\n";
const VIEW = "CREATE OR REPLACE VIEW towns AS SELECT id FROM town;\n";
const CASCADE = "DROP TABLE town CASCADE CONSTRAINTS;\n";
const files = { "a.sql": TABLE + VIEW };

testRule(rule, {
  "a view that another view reads": {
    sql: "CREATE VIEW low AS SELECT id FROM t;\nCREATE VIEW high AS SELECT id FROM low;\nDROP VIEW low;",
    finds: [["error", "low"]],
  },
  "a DROP that is refused": { sql: `${TABLE}${VIEW}DROP TABLE town;`, finds: [["error", "town"]] },
  "a view of an earlier file": { files, sql: "DROP TABLE town;", finds: [["warning", "town"]] },
  "a table that comes back without its view": {
    files,
    sql: CASCADE + TABLE,
    finds: [["warning", "town"]],
    says: "drops the view too",
  },
  "both come back": { files, sql: CASCADE + TABLE + VIEW },
  "neither comes back": { files, sql: CASCADE },
  "the view goes first": { files, sql: "DROP VIEW towns;\nDROP TABLE town;" },
  "a script that starts by cleaning up": { sql: `DROP TABLE town;\n${TABLE}${VIEW}` },
});
