import rule from "../../../rules/types/longraw_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a comment inside the type stays": {
    sql: "CREATE TABLE x (a LONG /* old */ RAW);",
    finds: [["warning", "LONG /* old */ RAW"]],
    becomes: "CREATE TABLE x (a BYTEA /* old */ );",
    says: "Column x.a is LONG RAW",
  },
  "ignore is an error": {
    set: { longraw_support: "ignore" },
    sql: "DECLARE v LONG RAW; BEGIN NULL; END;",
    finds: [["error", "LONG RAW"]],
  },
  "LONG and RAW are other types": { sql: "CREATE TABLE x (a LONG, b RAW(8));" },
});
