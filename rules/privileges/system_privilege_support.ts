import { defineRule } from "../../src/rule/index.js";
import { ANY_PACKAGE_PRIVILEGES, ANY_PRIVILEGES, LINK_PRIVILEGES } from "../../src/target/capabilities/privileges.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("system_privilege_support"),
  title: "System privileges",
  description: `CREATE SESSION, UNLIMITED TABLESPACE and the other system privileges that no other rule covers. \`convert\` turns
    CREATE SESSION into the LOGIN attribute, EXECUTE ANY PROCEDURE and READ ANY TABLE into GaussDB's names for them, and a
    privilege with no counterpart into a comment. Where the nearest thing allows more, as for CREATE USER and ALL PRIVILEGES,
    the finding stays an error. GaussDB accepts GRANT ALL PRIVILEGES, and makes the grantee a system administrator.`,
  advice: "Use GaussDB's role attributes and ANY privileges, or grant on the objects themselves.",
  consults: [ANY_PACKAGE_PRIVILEGES, ANY_PRIVILEGES, LINK_PRIVILEGES],
  examples: [
    {
      oracle:
        'CREATE USER teller IDENTIFIED BY "Ledger_2024";\nGRANT CREATE SESSION TO teller;\nDROP USER teller CASCADE;',
      gaussdb: 'CREATE USER teller IDENTIFIED BY "Ledger_2024";\nALTER ROLE teller LOGIN;\nDROP USER teller CASCADE;',
      parameters: { system_privilege_support: "convert" },
    },
    {
      oracle: "GRANT UNLIMITED TABLESPACE TO teller;",
      gaussdb: "/* gaussdb-lint system_privilege_support: GRANT UNLIMITED TABLESPACE TO teller; */",
      parameters: { system_privilege_support: "comment" },
    },
  ],
});
