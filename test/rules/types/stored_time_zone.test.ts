import rule from "../../../rules/types/stored_time_zone.js";
import localTimeZone from "../../../rules/types/local_time_zone.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a column": { sql: "CREATE TABLE x (a TIMESTAMP WITH TIME ZONE);", finds: [["warning", "TIMESTAMP WITH TIME ZONE"]] },
  "not a cast": { sql: "SELECT CAST(d AS TIMESTAMP WITH TIME ZONE) FROM t;" },
  "not what a LOCAL type becomes": {
    sql: "CREATE TABLE x (a TIMESTAMP(3) WITH LOCAL TIME ZONE);",
    alongside: [localTimeZone],
    becomes: "CREATE TABLE x (a TIMESTAMP(3) WITH TIME ZONE /* gaussdb-lint local_time_zone */);",
  },
});
