import rule from "../../../rules/plsql/local_subtype.js";
import { testRule } from "../../support/rule-tester.js";
import { block, commentBy } from "./helpers.js";

const out = commentBy(rule);
const CODE = "SUBTYPE code IS VARCHAR2(3) NOT NULL;";

testRule(rule, {
  "a variable takes the size and the constraint, and a parameter neither": {
    sql: block(`${CODE} a code := 'x'; CURSOR c (b code) IS SELECT b FROM t;`, "NULL;"),
    finds: [["note", "code"]],
    becomes: block(`${out(CODE)} a VARCHAR2(3) NOT NULL := 'x'; CURSOR c (b VARCHAR2) IS SELECT b FROM t;`, "NULL;"),
  },
  "a range is lost": {
    sql: block("SUBTYPE digit IS PLS_INTEGER RANGE 0 .. 9; d digit;", "NULL;"),
    finds: [["warning", "digit"]],
    becomes: block(`${out("SUBTYPE digit IS PLS_INTEGER RANGE 0 .. 9;")} d PLS_INTEGER;`, "NULL;"),
  },
  "a base type that is hidden": {
    sql: block("a DATE; SUBTYPE s IS a%TYPE;", block("a NUMBER; b s;", "NULL;")),
    finds: [["error", "s"]],
  },
  "one in a package": { sql: `CREATE PACKAGE k AS ${CODE} END;` },
  "a target that has them": { sql: block(CODE, "NULL;"), target: "centralized 10.0" },
});
