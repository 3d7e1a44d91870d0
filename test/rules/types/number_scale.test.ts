import rule from "../../../rules/types/number_scale.js";
import starPrecision from "../../../rules/types/star_precision.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "CREATE TABLE x (a NUMBER(5,-2));", finds: [["error", "NUMBER(5,-2)"]] },
  "convert-all widens": {
    preset: "convert-all",
    sql: "CREATE TABLE x (a NUMBER(*,-2), b NUMBER(2,5));",
    alongside: [starPrecision],
    finds: [
      ["warning", "NUMBER(*,-2)"],
      ["warning", "NUMBER(2,5)"],
    ],
    becomes: "CREATE TABLE x (a NUMBER(40,0), b NUMBER(5,5));",
  },
  "a scale equal to the precision is fine": { sql: "CREATE TABLE x (a NUMBER(5,5));" },
  "openGauss takes both": { target: "opengauss-6", sql: "CREATE TABLE x (a NUMBER(5,-2), b NUMBER(2,5));" },
});
