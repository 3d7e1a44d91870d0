import rule from "../../../rules/plsql/collection_type.js";
import { testRule } from "../../support/rule-tester.js";
import { OPENGAUSS } from "./helpers.js";

const target = OPENGAUSS;
const declaring = (members: string) =>
  `CREATE PACKAGE k AS TYPE keyed IS TABLE OF DATE INDEX BY PLS_INTEGER; TYPE list IS TABLE OF DATE; ${members} END;`;

testRule(rule, {
  "an associative array in a function": {
    target,
    sql: declaring("FUNCTION f (a keyed) RETURN list;"),
    finds: [["error", "keyed"]],
  },
  "one in a procedure": { target, sql: declaring("PROCEDURE p (a IN OUT keyed);") },
  "a record that holds one": {
    target,
    sql: declaring("TYPE r IS RECORD (a keyed); TYPE rs IS TABLE OF r; PROCEDURE p (a r);"),
    finds: [
      ["error", "r"],
      ["error", "r"],
    ],
  },
  "a table of tables, declared and passed": {
    target,
    sql: declaring("TYPE grid IS TABLE OF list; PROCEDURE p (a grid);"),
    finds: [["error", "grid"]],
  },
  "a VARRAY of tables": { target, sql: declaring("TYPE pair IS VARRAY(2) OF list;"), finds: [["error", "list"]] },
  "a cursor, on every target": {
    sql: declaring("TYPE cursors IS TABLE OF SYS_REFCURSOR;"),
    finds: [["error", "SYS_REFCURSOR"]],
  },
  "a target that takes them": { sql: declaring("FUNCTION f (a keyed) RETURN keyed;") },
});
