import rule from "../../../rules/client/line_continuation.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "between tokens and in a string": {
    sql: "INSERT INTO t VALUES (1-\n,'a-\nb');",
    finds: [["note", "-"]],
    becomes: "INSERT INTO t VALUES (1\n,'a b');",
  },
  "ignore is an error": {
    sql: "INSERT INTO t VALUES (1-\n,2);",
    set: { line_continuation: "ignore" },
    finds: [["error", "-"]],
  },
  "a subtraction": { sql: "SELECT 2 -\n1 FROM t;" },
});
