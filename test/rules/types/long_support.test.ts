import rule from "../../../rules/types/long_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a column, in the letter case it was written in": {
    sql: "create table memo (id number, body long); -- keep",
    finds: [["warning", "long"]],
    becomes: "create table memo (id number, body text); -- keep",
    says: "Column memo.body is long",
  },
  "a collection's key cannot be TEXT": {
    sql: "DECLARE TYPE m IS TABLE OF DATE INDEX BY LONG; BEGIN NULL; END;",
    finds: [["warning", "LONG"]],
    becomes: "DECLARE TYPE m IS TABLE OF DATE INDEX BY VARCHAR2; BEGIN NULL; END;",
  },
  "ignore is an error": {
    sql: "ALTER TABLE memo ADD (body LONG);",
    set: { long_support: "IGNORE" },
    finds: [["error", "LONG"]],
    says: "long_support=text",
  },
  "dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'CREATE TABLE m (a CHAR DEFAULT ''x'', ' || 'b LONG)'; END;",
    finds: [["warning", "LONG"]],
    becomes: "BEGIN EXECUTE IMMEDIATE 'CREATE TABLE m (a CHAR DEFAULT ''x'', ' || 'b TEXT)'; END;",
  },
  "LONG RAW is another type": { sql: "CREATE TABLE scan (image LONG RAW);" },
});
