import rule from "../../../rules/tables/table_features.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "ALTER TABLE a DISABLE TABLE LOCK;", finds: [["error", "DISABLE TABLE LOCK"]] },
  comment: {
    sql: "ALTER TABLE a ADD SUPPLEMENTAL LOG DATA (ALL) COLUMNS;",
    preset: "convert-all",
    finds: [["warning", "SUPPLEMENTAL LOG"]],
    becomes: "/* gaussdb-lint table_features: ALTER TABLE a ADD SUPPLEMENTAL LOG DATA (ALL) COLUMNS; */",
  },
  "switching one off is no loss": { sql: "ALTER TABLE a NO FLASHBACK ARCHIVE;" },
});
