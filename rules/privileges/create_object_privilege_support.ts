import { defineRule } from "../../src/rule/index.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("create_object_privilege_support"),
  title: "CREATE TABLE, CREATE VIEW and the like",
  description: `GaussDB has one CREATE privilege on each schema, and none for each kind of object. For a user that the project
    creates, \`convert\` grants CREATE on that user's own schema. For any other grantee it writes a comment: a user owns its
    schema already, and a role has none.`,
  advice: "Grant CREATE on the schema in which the objects belong.",

  examples: [
    {
      oracle:
        'CREATE USER builder IDENTIFIED BY "Ledger_2024";\nGRANT CREATE TABLE, CREATE VIEW TO builder;\nDROP USER builder CASCADE;',
      gaussdb:
        'CREATE USER builder IDENTIFIED BY "Ledger_2024";\nGRANT CREATE ON SCHEMA builder TO builder;\nDROP USER builder CASCADE;',
      parameters: { create_object_privilege_support: "convert" },
    },
    {
      oracle: "GRANT CREATE TABLE TO builder;",
      gaussdb: "/* gaussdb-lint create_object_privilege_support: GRANT CREATE TABLE TO builder; */",
      parameters: { create_object_privilege_support: "comment" },
    },
  ],
});
