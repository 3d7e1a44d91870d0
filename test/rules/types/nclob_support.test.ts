import rule from "../../../rules/types/nclob_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a parameter and a result": {
    sql: "CREATE FUNCTION f(a NCLOB) RETURN nclob IS BEGIN RETURN a; END;",
    finds: [
      ["warning", "NCLOB"],
      ["warning", "nclob"],
    ],
    becomes: "CREATE FUNCTION f(a TEXT) RETURN text IS BEGIN RETURN a; END;",
    says: "Parameter a of f is NCLOB",
  },
  "ignore is an error": {
    set: { nclob_support: "ignore" },
    sql: "CREATE TYPE note AS OBJECT (body NCLOB);",
    finds: [["error", "NCLOB"]],
    says: "Field note.body",
  },
  "a column of that name is no type": { sql: "CREATE TABLE x (nclob CLOB);" },
});
