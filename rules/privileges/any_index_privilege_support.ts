import { defineRule } from "../../src/rule/index.js";
import { ANY_PRIVILEGES } from "../../src/target/capabilities/privileges.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("any_index_privilege_support"),
  title: "ANY INDEX privileges",
  description: `CREATE, ALTER and DROP ANY INDEX, where the target lacks them or the grantee is PUBLIC. Nothing narrower exists, so
    \`convert\` keeps the privilege where it loads and makes it a comment elsewhere. \`comment\`, when it is set by name, leaves
    it out on every target.`,
  advice: "Grant INDEX on each table whose indexes the account looks after.",
  consults: [ANY_PRIVILEGES],
  examples: [
    {
      oracle: "GRANT DROP ANY INDEX TO PUBLIC;",
      gaussdb: "/* gaussdb-lint any_index_privilege_support: GRANT DROP ANY INDEX TO PUBLIC; */",
      parameters: { any_index_privilege_support: "convert" },
    },
    {
      oracle: "GRANT CREATE ANY INDEX TO deployer;",
      gaussdb: "/* gaussdb-lint any_index_privilege_support: GRANT CREATE ANY INDEX TO deployer; */",
      parameters: { any_index_privilege_support: "comment" },
    },
  ],
});
