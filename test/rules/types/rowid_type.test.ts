import rule from "../../../rules/types/rowid_type.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each gets room for its text": {
    sql: "CREATE TABLE x (a ROWID, b UROWID, c UROWID(30));",
    finds: [
      ["warning", "ROWID"],
      ["warning", "UROWID"],
      ["warning", "UROWID(30)"],
    ],
    becomes: "CREATE TABLE x (a VARCHAR2(18), b VARCHAR2(4000), c VARCHAR2(41));",
  },
  "a parameter takes no length": {
    sql: "CREATE PROCEDURE p(a ROWID) IS BEGIN NULL; END;",
    finds: [["warning", "ROWID"]],
    becomes: "CREATE PROCEDURE p(a VARCHAR2) IS BEGIN NULL; END;",
  },
  "ignore is an error": {
    set: { rowid_type: "ignore" },
    sql: "CREATE TABLE x (a ROWID);",
    finds: [["error", "ROWID"]],
  },
  "the pseudocolumn is no type": { sql: "SELECT ROWID FROM t;" },
  "centralized 10.0 has ROWID": { target: "centralized 10.0", sql: "CREATE TABLE x (a ROWID);" },
});
