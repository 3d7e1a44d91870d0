import rule from "../../../rules/privileges/system_role_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default, beside a role of one's own": {
    sql: "GRANT connect, mine TO u;",
    finds: [["error", "connect"]],
  },
  "a mixed list": {
    sql: "grant connect, mine, resource to u;",
    set: { system_role_support: "convert" },
    files: { "a.sql": 'CREATE USER u IDENTIFIED BY "Ledger_2024";\nCREATE ROLE r;' },
    finds: [
      ["warning", "connect"],
      ["warning", "resource"],
    ],
    becomes: "alter role u login;\ngrant mine to u;\ngrant create on schema u to u;",
  },
  "a role cannot pass on LOGIN": {
    sql: "GRANT CONNECT TO r;",
    set: { system_role_support: "convert" },
    files: { "a.sql": 'CREATE USER u IDENTIFIED BY "Ledger_2024";\nCREATE ROLE r;' },
    finds: [["warning", "CONNECT"]],
    becomes: "/* gaussdb-lint system_role_support: GRANT CONNECT TO r; */",
  },
  "DBA stays an error": {
    sql: "GRANT CONNECT, DBA TO u;",
    preset: "convert-all",
    finds: [
      ["warning", "CONNECT"],
      ["error", "DBA"],
    ],
    becomes: "ALTER ROLE u LOGIN;\nGRANT DBA TO u;",
  },
  "comment keeps the rest of the list": {
    sql: "GRANT mine, DBA TO u WITH ADMIN OPTION;",
    set: { system_role_support: "comment" },
    finds: [["warning", "DBA"]],
    becomes:
      "GRANT mine TO u WITH ADMIN OPTION;\n/* gaussdb-lint system_role_support: GRANT DBA TO u WITH ADMIN OPTION; */",
  },
  "a grant that creates its user": {
    sql: "GRANT CONNECT TO u IDENTIFIED BY a;",
    set: { system_role_support: "convert" },
    finds: [["error", "CONNECT"]],
  },
  "CONNECT on a database": { sql: "GRANT CONNECT ON DATABASE d TO u;" },
});
