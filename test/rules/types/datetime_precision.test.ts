import rule from "../../../rules/types/datetime_precision.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  seconds: {
    sql: "CREATE TABLE x (a TIMESTAMP(7) WITH TIME ZONE, b INTERVAL DAY(3) TO SECOND(9));",
    finds: [
      ["warning", "TIMESTAMP(7) WITH TIME ZONE"],
      ["warning", "INTERVAL DAY(3) TO SECOND(9)"],
    ],
    becomes: "CREATE TABLE x (a TIMESTAMP(6) WITH TIME ZONE, b INTERVAL DAY(3) TO SECOND(6));",
  },
  "days lose nothing": {
    sql: "CREATE TABLE x (a INTERVAL DAY(9) TO SECOND);",
    finds: [["note", "INTERVAL DAY(9) TO SECOND"]],
    becomes: "CREATE TABLE x (a INTERVAL DAY(6) TO SECOND);",
  },
  "ignore warns": {
    set: { datetime_precision: "ignore" },
    sql: "CREATE TABLE x (a TIMESTAMP(9));",
    finds: [["warning", "TIMESTAMP(9)"]],
  },
  "6 is fine": { sql: "CREATE TABLE x (a TIMESTAMP(6), b DATE);" },
});
