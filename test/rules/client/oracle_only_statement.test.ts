import rule from "../../../rules/client/oracle_only_statement.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": {
    sql: "ALTER SYSTEM SET processes = 9;\nDROP TABLESPACE a INCLUDING CONTENTS;",
    finds: [
      ["error", "ALTER SYSTEM"],
      ["error", "DROP TABLESPACE"],
    ],
  },
  "made a comment": {
    sql: "DROP CONTEXT c;",
    set: { oracle_only_statement: "comment" },
    finds: [["warning", "DROP CONTEXT"]],
    becomes: "/* gaussdb-lint oracle_only_statement: DROP CONTEXT c; */",
  },
  "FLASHBACK changes data": {
    sql: "FLASHBACK TABLE t TO BEFORE DROP;",
    set: { oracle_only_statement: "comment" },
    finds: [["error", "FLASHBACK TABLE"]],
  },
  "a plan table of one's own": { sql: "EXPLAIN PLAN INTO mine FOR SELECT 1 FROM t;", finds: [["error", "INTO mine"]] },
  "what GaussDB has too": {
    sql: "CREATE OR REPLACE DIRECTORY d AS '/data';\nDROP DIRECTORY d;\nDROP TABLESPACE a;\nDROP TABLE t;",
  },
});
