import rule from "../../../rules/names/long_name.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "64 bytes": {
    sql: "CREATE TABLE x (aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab NUMBER);",
    finds: [["warning", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"]],
  },
  "bytes count, not characters": {
    sql: "CREATE TABLE x (订订订订订订订订订订订订订订订订订订订订订订 NUMBER);",
    finds: [["warning", "订订订订订订订订订订订订订订订订订订订订订订"]],
    says: "66 bytes",
  },
  "63 fit": { sql: "CREATE TABLE x (aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa NUMBER);" },
  "a use is not reported": { sql: "SELECT aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab FROM t;" },
});
