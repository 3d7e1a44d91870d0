import rule from "../../../rules/tables/invisible_column.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "CREATE TABLE a (b NUMBER INVISIBLE);", finds: [["error", "INVISIBLE"]] },
  "VISIBLE loses nothing": {
    sql: "ALTER TABLE a MODIFY b VISIBLE;",
    preset: "convert-all",
    finds: [["note", "VISIBLE"]],
    becomes: "/* gaussdb-lint invisible_column: ALTER TABLE a MODIFY b VISIBLE; */",
  },
  "not an index": { sql: "CREATE INDEX k ON a (b) INVISIBLE;" },
});
