import rule from "../../../rules/plsql/bulk_collect_support.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const OLD = "centralized 1.4";
const LIST = "TYPE l IS TABLE OF t%ROWTYPE INDEX BY PLS_INTEGER; v l;";
const select = block(LIST, "SELECT * BULK COLLECT INTO v FROM t;");

testRule(rule, {
  "whole rows, and their count": {
    target: OLD,
    sql: block(LIST, "SELECT * BULK COLLECT INTO v FROM t; n := SQL%ROWCOUNT;"),
    finds: [["warning", "BULK COLLECT"]],
    becomes: block(
      `bulk_total BIGINT := 0; ${LIST}`,
      "v.DELETE; FOR bulk_row IN (SELECT * FROM t) LOOP v(v.COUNT + 1) := bulk_row; END LOOP; bulk_total := v.COUNT; n := bulk_total;",
    ),
  },
  "FETCH with a limit": {
    target: OLD,
    sql: block(LIST, "FETCH c BULK COLLECT INTO v LIMIT 50;"),
    finds: [["warning", "BULK COLLECT"]],
    becomes: block(
      LIST,
      "DECLARE bulk_value1 t%ROWTYPE; bulk_limit BINARY_INTEGER := 50; BEGIN v.DELETE; WHILE v.COUNT < bulk_limit LOOP " +
        "FETCH c INTO bulk_value1; EXIT WHEN c%NOTFOUND; v(v.COUNT + 1) := bulk_value1; END LOOP; END;",
    ),
  },
  "dynamic SQL, on every target": {
    sql: block(LIST, "EXECUTE IMMEDIATE q BULK COLLECT INTO v USING 1;"),
    finds: [["note", "BULK COLLECT"]],
    becomes: block(
      LIST,
      "DECLARE bulk_cursor SYS_REFCURSOR; BEGIN OPEN bulk_cursor FOR q USING 1; FETCH bulk_cursor BULK COLLECT INTO v; CLOSE bulk_cursor; END;",
    ),
  },
  "a query that reads its own target": {
    target: OLD,
    sql: block(LIST, "SELECT * BULK COLLECT INTO v FROM t WHERE id > v(1).id;"),
    finds: [["error", "BULK COLLECT"]],
  },
  RETURNING: {
    target: OLD,
    sql: block(LIST, "DELETE FROM t RETURNING id BULK COLLECT INTO v;"),
    finds: [["error", "BULK COLLECT"]],
  },
  "ignore is an error": {
    target: OLD,
    sql: select,
    set: { bulk_collect_support: "ignore" },
    finds: [["error", "BULK COLLECT"]],
  },
  "a single row": { target: OLD, sql: block("", "SELECT id INTO n FROM t;") },
  "a target that has it": { sql: select },
});
