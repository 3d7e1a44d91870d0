import { defineRule } from "../../src/rule/index.js";
import { ANY_PRIVILEGES } from "../../src/target/capabilities/privileges.js";
import { systemGrants } from "./lib/system-grants.js";

export default defineRule({
  ...systemGrants("any_trigger_privilege_support"),
  title: "ANY TRIGGER privileges",
  description: `CREATE, ALTER and DROP ANY TRIGGER, where the target lacks them or the grantee is PUBLIC. Nothing narrower exists, so
    \`convert\` keeps the privilege where it loads and makes it a comment elsewhere. \`comment\`, when it is set by name, leaves
    it out on every target.`,
  advice: "Grant TRIGGER on each table whose triggers the account looks after.",
  consults: [ANY_PRIVILEGES],
  examples: [
    {
      oracle: "GRANT DROP ANY TRIGGER TO PUBLIC;",
      gaussdb: "/* gaussdb-lint any_trigger_privilege_support: GRANT DROP ANY TRIGGER TO PUBLIC; */",
      parameters: { any_trigger_privilege_support: "convert" },
    },
    {
      oracle: "GRANT CREATE ANY TRIGGER TO deployer;",
      gaussdb: "/* gaussdb-lint any_trigger_privilege_support: GRANT CREATE ANY TRIGGER TO deployer; */",
      parameters: { any_trigger_privilege_support: "comment" },
    },
  ],
});
