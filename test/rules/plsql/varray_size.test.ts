import rule from "../../../rules/plsql/varray_size.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const target = "centralized 1.4";
const indexed = (key: string) => block(`TYPE l IS TABLE OF DATE INDEX BY ${key}; v l;`, "NULL;");

testRule(rule, {
  "a size of the user's, and an array that starts empty": {
    target,
    sql: indexed("PLS_INTEGER"),
    set: { varray_size: "50" },
    finds: [["warning", "TABLE"]],
    becomes: block("TYPE l IS VARRAY(50) OF DATE; v l := '{}';", "NULL;"),
  },
  "strings for keys": { target, sql: indexed("VARCHAR2(9)"), finds: [["error", "TABLE"]] },
  "a type of the schema": { target, sql: "CREATE TYPE l AS TABLE OF DATE;" },
  "a target that has them": { sql: indexed("PLS_INTEGER") },
});
