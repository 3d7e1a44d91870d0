import { defineRule } from "../../src/rule/index.js";
import { ANY_PACKAGE_PRIVILEGES, ANY_PRIVILEGES } from "../../src/target/capabilities/privileges.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("create_any_object_privilege_support"),
  title: "CREATE ANY privileges",
  description: `GaussDB has CREATE ANY for tables, sequences, types, functions, packages and synonyms, and gives none of them to
    PUBLIC. \`convert\` turns CREATE ANY PROCEDURE into CREATE ANY FUNCTION and CREATE ANY PACKAGE, and a privilege with no
    counterpart into a comment. CREATE ANY VIEW stays an error, because CREATE ANY TABLE allows more.`,
  advice: "Grant CREATE on each schema that the account works in.",
  consults: [ANY_PACKAGE_PRIVILEGES, ANY_PRIVILEGES],
  examples: [
    {
      oracle: "CREATE ROLE deployer PASSWORD DISABLE;\nGRANT CREATE ANY PROCEDURE TO deployer;",
      gaussdb: "CREATE ROLE deployer PASSWORD DISABLE;\nGRANT CREATE ANY FUNCTION, CREATE ANY PACKAGE TO deployer;",
      parameters: { create_any_object_privilege_support: "convert", deployment_type: "centralized" },
    },
    {
      oracle: "GRANT CREATE ANY CLUSTER TO deployer;",
      gaussdb: "/* gaussdb-lint create_any_object_privilege_support: GRANT CREATE ANY CLUSTER TO deployer; */",
      parameters: { create_any_object_privilege_support: "comment" },
    },
  ],
});
