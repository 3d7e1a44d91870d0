import rule from "../../../rules/plsql/cursor_form.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const returning = (list: string) => block(`CURSOR c RETURN t%ROWTYPE IS SELECT ${list} FROM t;`, "NULL;");
const CURSOR = "CURSOR c (a NUMBER := 1, b NUMBER := 2, d NUMBER := 3) IS SELECT a FROM t;";

testRule(rule, {
  "a RETURN type": {
    target: OPENGAUSS,
    sql: returning("*"),
    finds: [["note", "RETURN t%ROWTYPE"]],
    becomes: block("CURSOR c IS SELECT * FROM t;", "NULL;"),
  },
  "columns that the type renames": {
    target: OPENGAUSS,
    sql: returning("1, 2"),
    finds: [["error", "RETURN t%ROWTYPE"]],
  },
  "a target that has it": { sql: returning("*") },
  "a skipped argument takes its default": {
    sql: block(CURSOR, "FOR r IN c(b => 5) LOOP NULL; END LOOP;"),
    finds: [["note", "b => 5"]],
    becomes: block(CURSOR, "FOR r IN c(1, 5) LOOP NULL; END LOOP;"),
  },
  "arguments out of order": {
    sql: block(CURSOR, "OPEN c(b => 5, a => 4);"),
    finds: [["note", "b => 5"]],
    becomes: block(CURSOR, "OPEN c(4, 5);"),
  },
  "arguments by position": { sql: block(CURSOR, "OPEN c(4, 5);") },
});
