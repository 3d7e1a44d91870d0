import rule from "../../../rules/plsql/collection_type.js";
import { testRule } from "../../support/rule-tester.js";
import { OPENGAUSS } from "./helpers.js";

const target = OPENGAUSS;
const declaring = (members: string) =>
  `CREATE PACKAGE k AS TYPE keyed IS TABLE OF DATE INDEX BY PLS_INTEGER; TYPE list IS TABLE OF DATE; ${members} END;`;

testRule(rule, {
  "a record that holds an associative array": {
    target,
    sql: declaring("TYPE r IS RECORD (a keyed); TYPE rs IS TABLE OF r;"),
    finds: [["error", "r"]],
  },
  "one that holds a nested table": { target, sql: declaring("TYPE r IS RECORD (a list); TYPE rs IS TABLE OF r;") },
  "a table of tables as a field": {
    target,
    sql: declaring("TYPE grid IS TABLE OF list; TYPE r IS RECORD (a grid);"),
    finds: [["error", "grid"]],
  },
  "a VARRAY of tables": { target, sql: declaring("TYPE pair IS VARRAY(2) OF list;"), finds: [["error", "list"]] },
  "a cursor, on every target": {
    sql: declaring("TYPE cursors IS TABLE OF SYS_REFCURSOR;"),
    finds: [["error", "SYS_REFCURSOR"]],
  },
  "a target that takes them": { sql: declaring("TYPE pair IS VARRAY(2) OF list;") },
});
