import rule from "../../../rules/plsql/record_default.js";
import { testRule } from "../../support/rule-tester.js";

const target = "opengauss-6";
const files = {
  "a.sql": "CREATE PACKAGE k IS TYPE r IS RECORD (n NUMBER := 9); TYPE s IS RECORD (n NUMBER := NULL); END;",
};

testRule(rule, {
  "a variable in another unit": {
    target,
    files,
    sql: "DECLARE a k.r; b k.s; c k.r := a; BEGIN NULL; END;",
    finds: [["warning", "k.r"]],
  },
  "an element and a field, in the package itself": {
    target,
    files,
    sql: "CREATE PACKAGE BODY k IS a r; b k.r; TYPE list IS TABLE OF r; TYPE pair IS RECORD (one r); END;",
    finds: [
      ["warning", "r"],
      ["warning", "r"],
    ],
  },
});
