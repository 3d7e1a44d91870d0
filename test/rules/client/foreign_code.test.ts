import rule from "../../../rules/client/foreign_code.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "no preset drops code": {
    sql: "CREATE JAVA SOURCE NAMED a AS\nclass A { /* b */ }\n/",
    preset: "convert-all",
    finds: [["error", "CREATE JAVA"]],
  },
  "made a comment": {
    sql: "CREATE JAVA SOURCE NAMED a AS\nclass A { /* b */ }\n/",
    set: { foreign_code: "comment" },
    finds: [["warning", "CREATE JAVA"]],
    becomes: "/* gaussdb-lint foreign_code: CREATE JAVA SOURCE NAMED a AS\nclass A { / * b * / }\n/ */",
  },
  "a table called java": { sql: "DROP TABLE java;" },
});
