import rule from "../../../rules/types/star_precision.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "with and without a scale": {
    sql: "CREATE TABLE x (a NUMBER(*, 2), b number(*));",
    finds: [
      ["note", "NUMBER(*, 2)"],
      ["note", "number(*)"],
    ],
    becomes: "CREATE TABLE x (a NUMBER(38, 2), b number);",
  },
  "ignore is an error": {
    set: { star_precision: "ignore" },
    sql: "CREATE TABLE x (a NUMBER(*,0));",
    finds: [["error", "NUMBER(*,0)"]],
  },
  "a number is fine": { sql: "CREATE TABLE x (a NUMBER(38,0), b NUMBER);" },
});
