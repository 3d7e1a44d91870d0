import rule from "../../../rules/queries/untyped_null.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "through a star and a WITH query": {
    sql: "WITH w AS (SELECT NULL a, NULL b FROM t) SELECT SYSDATE, 'x' FROM t UNION SELECT * FROM w;",
    finds: [["note", "NULL"]],
    becomes: "WITH w AS (SELECT CAST(NULL AS DATE) a, NULL b FROM t) SELECT SYSDATE, 'x' FROM t UNION SELECT * FROM w;",
  },
  "an operand's own NULL": { sql: "SELECT NULL a FROM t UNION ALL SELECT 1 FROM t;" },
  "ignore is an error": {
    set: { untyped_null: "ignore" },
    sql: "SELECT a FROM (SELECT NULL a FROM t) MINUS SELECT 1 FROM t;",
    finds: [["error", "NULL"]],
  },
});
