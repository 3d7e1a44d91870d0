import { defineRule } from "../../src/rule/index.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("system_role_support"),
  title: "Oracle's own roles",
  description: `GaussDB has none of CONNECT, RESOURCE, DBA and Oracle's other predefined roles. \`convert\` turns CONNECT into the
    LOGIN attribute and RESOURCE into CREATE on the user's own schema, and makes the other roles comments. DBA stays an error,
    because SYSADMIN allows more. A list that mixes kinds of privilege is split into several statements.`,
  advice: "Grant the privileges that the account needs one by one.",

  examples: [
    {
      oracle:
        'CREATE USER clerk IDENTIFIED BY "Ledger_2024";\nGRANT CONNECT, RESOURCE TO clerk;\nDROP USER clerk CASCADE;',
      gaussdb:
        'CREATE USER clerk IDENTIFIED BY "Ledger_2024";\nALTER ROLE clerk LOGIN;\nGRANT CREATE ON SCHEMA clerk TO clerk;\nDROP USER clerk CASCADE;',
      parameters: { system_role_support: "convert" },
    },
    {
      oracle: "GRANT DBA TO clerk;",
      gaussdb: "/* gaussdb-lint system_role_support: GRANT DBA TO clerk; */",
      parameters: { system_role_support: "comment" },
    },
  ],
});
