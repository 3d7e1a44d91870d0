import rule from "../../../rules/tables/drop_table_options.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an option with no counterpart": { sql: "DROP TABLE a FORCE;", finds: [["error", "FORCE"]] },
  "what GaussDB takes": { sql: "DROP TABLE IF EXISTS a CASCADE CONSTRAINTS PURGE;" },
});
