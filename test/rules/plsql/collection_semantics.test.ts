import rule from "../../../rules/plsql/collection_semantics.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const guarded = (statement: string) =>
  block("TYPE l IS TABLE OF NUMBER INDEX BY PLS_INTEGER; v l;", `${statement} EXCEPTION WHEN NO_DATA_FOUND THEN NULL;`);

testRule(rule, {
  "a read that counts on NO_DATA_FOUND": {
    target: OPENGAUSS,
    sql: guarded("n := v(3);"),
    finds: [["warning", "v(3)"]],
  },
  "a write": { target: OPENGAUSS, sql: guarded("v(3) := 1;") },
  "a target that raises it": { sql: guarded("n := v(3);") },
  "two collections": {
    sql: block("TYPE l IS TABLE OF NUMBER; a l; b l;", "same := a = b;"),
    finds: [["warning", "="]],
  },
  "two numbers": { sql: block("a NUMBER; b NUMBER;", "same := a = b;") },
});
