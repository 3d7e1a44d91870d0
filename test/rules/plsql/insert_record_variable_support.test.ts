import rule from "../../../rules/plsql/insert_record_variable_support.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const files = { "a.sql": 'CREATE TABLE rate (code NUMBER, "Net" NUMBER);' };
const insert = block("r rate%ROWTYPE;", "INSERT INTO rate VALUES r;");
const LIST = "TYPE pair IS RECORD (a NUMBER, b NUMBER); TYPE l IS TABLE OF pair; v l;";

testRule(rule, {
  "a table in another file": {
    files,
    sql: insert,
    finds: [["note", "r"]],
    becomes: block("r rate%ROWTYPE;", 'INSERT INTO rate VALUES (r.code, r."Net");'),
  },
  "an element, matched to the columns by position": {
    files,
    sql: block(LIST, "UPDATE rate SET ROW = v(i);"),
    finds: [["note", "ROW = v(i)"]],
    becomes: block(LIST, 'UPDATE rate SET code = v(i).a, "Net" = v(i).b;'),
  },
  "a loop's record, which openGauss does not take either": {
    target: OPENGAUSS,
    sql: block("", "FOR r IN (SELECT a, 1 b FROM t) LOOP INSERT INTO rate VALUES r; END LOOP;"),
    finds: [["note", "r"]],
    becomes: block("", "FOR r IN (SELECT a, 1 b FROM t) LOOP INSERT INTO rate VALUES (r.a, r.b); END LOOP;"),
  },
  "a subscript that calls a function": {
    sql: block(LIST, "INSERT INTO rate VALUES v(pick(1));"),
    finds: [["error", "v(pick(1))"]],
  },
  "unknown fields": { sql: insert, finds: [["error", "r"]], says: "columns of r" },
  "ignore is an error": {
    files,
    sql: insert,
    set: { insert_record_variable_support: "ignore" },
    finds: [["error", "r"]],
  },
  "a list of values": { sql: block("", "INSERT INTO rate VALUES (r);") },
  "a field that needs quotes, which openGauss leaves out": {
    files,
    target: OPENGAUSS,
    sql: insert,
    finds: [["note", "r"]],
    becomes: block("r rate%ROWTYPE;", 'INSERT INTO rate VALUES (r.code, r."Net");'),
  },
  "a target that has it": { sql: insert, target: OPENGAUSS },
});
