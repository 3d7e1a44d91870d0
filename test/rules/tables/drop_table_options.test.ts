import rule from "../../../rules/tables/drop_table_options.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an option with no counterpart": { sql: "DROP TABLE a FORCE;", finds: [["error", "FORCE"]] },
  "openGauss needs the plural": {
    sql: "drop table a cascade constraint;",
    target: "opengauss-6",
    finds: [["note", "cascade constraint"]],
    becomes: "drop table a cascade;",
  },
  "what openGauss takes": { target: "opengauss-6", sql: "DROP TABLE IF EXISTS a CASCADE CONSTRAINTS PURGE;" },
});
