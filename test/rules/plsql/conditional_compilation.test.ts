import rule from "../../../rules/plsql/conditional_compilation.js";
import { testRule } from "../../support/rule-tester.js";
import { block, commentBy } from "./helpers.js";

const out = commentBy(rule);
const selection = block("", "$IF $$level > 1 $THEN a; $ELSIF $$level = 1 $THEN b; $ELSE c; $END");

testRule(rule, {
  "keeps the arm that the flags choose": {
    sql: selection,
    set: { plsql_ccflags: "LEVEL:1" },
    finds: [["note", "$IF"]],
    becomes: block("", `${out("$IF $$level > 1 $THEN a; $ELSIF $$level = 1 $THEN")} b; ${out("$ELSE c; $END")}`),
  },
  "an unset flag is NULL, with a warning, and no block is left empty": {
    sql: block("", "$IF NOT $$quiet $THEN a; $END"),
    finds: [["warning", "$IF"]],
    says: "no value to $$quiet",
    becomes: block("", `NULL; ${out("$IF NOT $$quiet $THEN a; $END")}`),
  },
  "arms that cut across a statement": {
    sql: block("", "$IF DBMS_DB_VERSION.VER_LE_11 $THEN IF a THEN $ELSE IF b THEN $END NULL; END IF;"),
    finds: [["note", "$IF"]],
    becomes: block(
      "",
      `${out("$IF DBMS_DB_VERSION.VER_LE_11 $THEN IF a THEN $ELSE")} IF b THEN ${out("$END")} NULL; END IF;`,
    ),
  },
  "the Oracle version, inside an expression": {
    sql: block("", "n := $IF DBMS_DB_VERSION.VER_LE_11_2 $THEN 1 $ELSE 2 $END;"),
    set: { oracle_version: "11.2" },
    finds: [["note", "$IF"]],
    becomes: block("", `n := ${out("$IF DBMS_DB_VERSION.VER_LE_11_2 $THEN")} 1 ${out("$ELSE 2 $END")};`),
  },
  "a constant of a package in another file": {
    files: { "a.sql": "CREATE PACKAGE build AS tier CONSTANT PLS_INTEGER := 2; END;" },
    sql: block("", "$IF build.tier = 2 $THEN a; $END"),
    finds: [["note", "$IF"]],
    becomes: block("", `${out("$IF build.tier = 2 $THEN")} a; ${out("$END")}`),
  },
  "a constant that the project lacks": {
    sql: block("", "$IF build.tier = 2 $THEN a; $END"),
    finds: [["error", "$IF"]],
    says: "value of build.tier",
  },
  "$ERROR that is reached": {
    sql: block("", "$IF TRUE $THEN $ERROR 'no' $END $END NULL;"),
    finds: [["error", "$IF"]],
    says: "$ERROR",
  },
  "the unit and the line": {
    sql: "-- head\nCREATE PROCEDURE trace IS\nBEGIN\n  log($$PLSQL_UNIT, $$PLSQL_LINE);\nEND;",
    finds: [
      ["note", "$$PLSQL_UNIT"],
      ["note", "$$PLSQL_LINE"],
    ],
    becomes: "-- head\nCREATE PROCEDURE trace IS\nBEGIN\n  log('TRACE', 3);\nEND;",
  },
  "ignore is an error": { sql: selection, set: { conditional_compilation: "ignore" }, finds: [["error", "$IF"]] },
  "dollar quotes and strings are no directives": { sql: "DO $$ BEGIN a := '$IF $$x'; END $$;" },
});
