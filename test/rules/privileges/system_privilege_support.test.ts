import rule from "../../../rules/privileges/system_privilege_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "one statement for each user": {
    sql: "GRANT CREATE SESSION TO a, b;",
    set: { system_privilege_support: "convert" },
    finds: [["warning", "CREATE SESSION"]],
    becomes: "ALTER ROLE a LOGIN;\nALTER ROLE b LOGIN;",
  },
  "a revoke": {
    sql: "REVOKE CREATE SESSION FROM u;",
    set: { system_privilege_support: "convert" },
    finds: [["warning", "CREATE SESSION"]],
    becomes: "ALTER ROLE u NOLOGIN;",
  },
  "a revoke that would be lost": {
    sql: "REVOKE CREATE SESSION FROM r;",
    set: { system_privilege_support: "convert" },
    files: { "a.sql": 'CREATE USER u IDENTIFIED BY "Ledger_2024";\nCREATE ROLE r;' },
    finds: [["error", "CREATE SESSION"]],
  },
  "no counterpart": {
    sql: "GRANT UNLIMITED TABLESPACE, SELECT ANY TABLE TO u;",
    set: { system_privilege_support: "convert" },
    finds: [["warning", "UNLIMITED TABLESPACE"]],
    becomes:
      "/* gaussdb-lint system_privilege_support: GRANT UNLIMITED TABLESPACE TO u; */\nGRANT SELECT ANY TABLE TO u;",
  },
  "nothing that allows more": {
    sql: "GRANT ALL PRIVILEGES TO u;\nGRANT CREATE USER TO u;",
    set: { system_privilege_support: "convert" },
    finds: [
      ["error", "ALL PRIVILEGES"],
      ["error", "CREATE USER"],
    ],
  },
  "ALL PRIVILEGES loads, and is still an error": {
    sql: "GRANT ALL PRIVILEGES TO u;",
    says: "system administrator",
    finds: [["error", "ALL PRIVILEGES"]],
  },
  "an old target": {
    sql: "GRANT SELECT ANY TABLE TO u;",
    target: "centralized 2.7",
    finds: [["error", "SELECT ANY TABLE"]],
  },
  "in dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'GRANT CREATE SESSION TO u'; END;",
    set: { system_privilege_support: "convert" },
    finds: [["warning", "CREATE SESSION"]],
    becomes: "BEGIN EXECUTE IMMEDIATE 'ALTER ROLE u LOGIN'; END;",
  },
  "privileges on an object": { sql: "GRANT ALL PRIVILEGES ON t TO u;" },
});
