import rule from "../../../rules/functions/concatenated_value.js";
import { testRule } from "../../support/rule-tester.js";

const files = { "a.sql": "CREATE TABLE t (id NUMBER(9), price NUMBER(8, 2), d DATE, flag CHAR(1), code CHAR(10));" };

testRule(rule, {
  "each difference once in a statement": {
    files,
    sql: "SELECT price || code || ROUND(id / 3, 2) || d FROM t;",
    finds: [
      ["warning", "price"],
      ["warning", "code"],
      ["warning", "d"],
    ],
    says: "hide_tailing_zero",
  },
  "values that give the same text": {
    files,
    sql: "SELECT id || flag || ROUND(price) || TO_CHAR(d, 'YYYY') || other FROM t;",
  },
  accepted: { files, set: { concatenated_value: "accept" }, sql: "SELECT price || '' FROM t;" },
});
