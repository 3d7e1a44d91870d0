import rule from "../../../rules/privileges/create_any_object_privilege_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "distributed has no privilege for packages": {
    sql: "GRANT CREATE ANY PROCEDURE, CREATE ANY TYPE TO u;",
    set: { create_any_object_privilege_support: "convert" },
    finds: [["warning", "CREATE ANY PROCEDURE"]],
    becomes: "GRANT CREATE ANY FUNCTION, CREATE ANY TYPE TO u;",
  },
  "views would need tables": {
    sql: "GRANT CREATE ANY VIEW TO u;",
    set: { create_any_object_privilege_support: "convert" },
    finds: [["error", "CREATE ANY VIEW"]],
  },
  "never to PUBLIC": { sql: "GRANT CREATE ANY TABLE TO PUBLIC;", finds: [["error", "CREATE ANY TABLE"]] },
  "what the target has": { sql: "GRANT CREATE ANY TABLE TO u;" },
});
