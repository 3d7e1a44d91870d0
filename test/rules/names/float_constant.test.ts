import rule from "../../../rules/names/float_constant.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a cast takes its place": {
    sql: "select binary_double_nan from t;",
    finds: [["note", "binary_double_nan"]],
    becomes: "select cast('NaN' as binary_double) from t;",
  },
  "ignore is an error": {
    sql: "SELECT BINARY_FLOAT_NAN FROM t;",
    set: { float_constant: "ignore" },
    finds: [["error", "BINARY_FLOAT_NAN"]],
  },
  "a column of that name": { sql: "SELECT t.binary_float_nan FROM t;" },
  "openGauss has those of BINARY_DOUBLE": { sql: "SELECT BINARY_DOUBLE_INFINITY FROM t;", target: "opengauss-6" },
});
