import rule from "../../../rules/types/blob_datatype_show_error.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a note where the limit is lower": { sql: "CREATE TABLE x (a BLOB);", finds: [["note", "BLOB"]] },
  "silent where it is not": { target: "centralized 2.0", sql: "CREATE TABLE x (a BLOB);" },
  "true is an error on every target": {
    target: "centralized 8.1",
    set: { blob_datatype_show_error: "true" },
    sql: "CREATE TABLE x (a BLOB);",
    finds: [["error", "BLOB"]],
  },
  "RAW is no BLOB": { sql: "CREATE TABLE x (a RAW(10));" },
});
