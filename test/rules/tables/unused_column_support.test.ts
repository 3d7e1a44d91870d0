import rule from "../../../rules/tables/unused_column_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "one column": {
    sql: "alter table a set unused column b online;",
    finds: [["note", "set unused"]],
    becomes: "alter table a drop column b;",
  },
  "nothing is left to drop": {
    sql: "ALTER TABLE a DROP UNUSED COLUMNS;",
    finds: [["note", "DROP UNUSED COLUMNS"]],
    becomes: "/* gaussdb-lint unused_column_support: ALTER TABLE a DROP UNUSED COLUMNS; */",
  },
  "0 leaves it": {
    sql: "ALTER TABLE a SET UNUSED (b);",
    set: { unused_column_support: "0" },
    finds: [["error", "SET UNUSED"]],
  },
  "a column called unused": { sql: "ALTER TABLE a DROP COLUMN unused;" },
});
