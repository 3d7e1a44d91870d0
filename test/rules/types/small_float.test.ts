import rule from "../../../rules/types/small_float.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a warning by default": { sql: "CREATE TABLE x (a FLOAT(24));", finds: [["warning", "FLOAT(24)"]], says: "6 digits" },
  number: {
    set: { small_float: "number" },
    sql: "CREATE TABLE x (a FLOAT(53));",
    finds: [["warning", "FLOAT(53)"]],
    becomes: "CREATE TABLE x (a NUMBER);",
    says: "15 digits",
  },
  "wider ones belong to float_support": { sql: "CREATE TABLE x (a FLOAT(54), b FLOAT);" },
});
