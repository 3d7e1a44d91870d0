import rule from "../../../rules/types/local_time_zone.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "LOCAL goes": {
    sql: "CREATE TABLE x (a TIMESTAMP(3) WITH LOCAL TIME ZONE);",
    finds: [["note", "TIMESTAMP(3) WITH LOCAL TIME ZONE"]],
    becomes: "CREATE TABLE x (a TIMESTAMP(3) WITH TIME ZONE /* gaussdb-lint local_time_zone */);",
  },
  "ignore is an error": {
    set: { local_time_zone: "ignore" },
    sql: "CREATE TABLE x (a TIMESTAMP(3) WITH LOCAL TIME ZONE);",
    finds: [["error", "TIMESTAMP(3) WITH LOCAL TIME ZONE"]],
  },
  "other timestamps exist": { sql: "CREATE TABLE x (a TIMESTAMP WITH TIME ZONE);" },
});
