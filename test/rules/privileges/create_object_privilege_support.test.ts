import rule from "../../../rules/privileges/create_object_privilege_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "GRANT CREATE TABLE TO u;", finds: [["error", "CREATE TABLE"]] },
  "a user of the project": {
    sql: "GRANT CREATE TABLE, CREATE VIEW TO u, r;",
    set: { create_object_privilege_support: "convert" },
    files: { "a.sql": 'CREATE USER u IDENTIFIED BY "Ledger_2024";\nCREATE ROLE r;' },
    finds: [
      ["warning", "CREATE TABLE"],
      ["warning", "CREATE VIEW"],
    ],
    becomes: "GRANT CREATE ON SCHEMA u TO u;",
  },
  "a grantee that may have no schema": {
    sql: "GRANT CREATE TABLE TO x;",
    set: { create_object_privilege_support: "convert" },
    finds: [["warning", "CREATE TABLE"]],
    becomes: "/* gaussdb-lint create_object_privilege_support: GRANT CREATE TABLE TO x; */",
  },
  "another rule's privilege": { sql: "GRANT CREATE ANY TABLE, CREATE SESSION TO u;" },
});
