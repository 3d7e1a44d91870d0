import reverseSupport from "../../../rules/indexes/reverse_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(reverseSupport, {
  "comments the word out": {
    sql: "ALTER INDEX i REBUILD REVERSE;",
    finds: [["warning", "REVERSE"]],
    becomes: "ALTER INDEX i REBUILD /* gaussdb-lint reverse_support: REVERSE */;",
  },
  "is an error when ignored": {
    set: { reverse_support: "ignore" },
    sql: "CREATE INDEX i ON t (n) REVERSE;",
    finds: [["error", "REVERSE"]],
  },
  "passes the function": {
    sql: "CREATE INDEX i ON t (REVERSE(s));",
  },
});
