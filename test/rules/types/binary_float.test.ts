import rule from "../../../rules/types/binary_float.js";
import floatSupport from "../../../rules/types/float_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "float_support leaves the result alone": {
    sql: "CREATE TABLE x (a BINARY_FLOAT);",
    alongside: [floatSupport],
    finds: [["note", "BINARY_FLOAT"]],
    becomes: "CREATE TABLE x (a FLOAT4);",
  },
  "ignore is an error": {
    set: { binary_float: "ignore" },
    sql: "CREATE TABLE x (a BINARY_FLOAT);",
    finds: [["error", "BINARY_FLOAT"]],
  },
  "BINARY_DOUBLE exists": { sql: "CREATE TABLE x (a BINARY_DOUBLE);" },
});
