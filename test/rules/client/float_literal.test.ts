import rule from "../../../rules/client/float_literal.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "both suffixes": {
    sql: "SELECT 1.5f, -2D FROM t;",
    finds: [
      ["note", "1.5f"],
      ["note", "2D"],
    ],
    becomes: "SELECT 1.5::float4, -2::FLOAT8 FROM t;",
  },
  "ignore is an error": { sql: "SELECT 1d FROM t;", set: { float_literal: "ignore" }, finds: [["error", "1d"]] },
  "an exponent and an alias": { sql: "SELECT 1.e3, 1 d FROM t;" },
});
