import rule from "../../../rules/privileges/any_index_privilege_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an old target": {
    sql: "REVOKE ALTER ANY INDEX FROM u;",
    target: "distributed 2.7",
    finds: [["error", "ALTER ANY INDEX"]],
  },
  "nothing to convert it to": {
    sql: "REVOKE ALTER ANY INDEX FROM u;",
    target: "distributed 2.7",
    set: { any_index_privilege_support: "convert" },
    finds: [["warning", "ALTER ANY INDEX"]],
    becomes: "/* gaussdb-lint any_index_privilege_support: REVOKE ALTER ANY INDEX FROM u; */",
  },
  "convert keeps what the target has": {
    sql: "REVOKE ALTER ANY INDEX FROM u;",
    set: { any_index_privilege_support: "convert" },
  },
  "comment applies everywhere": {
    sql: "REVOKE ALTER ANY INDEX FROM u;",
    set: { any_index_privilege_support: "comment" },
    finds: [["warning", "ALTER ANY INDEX"]],
    becomes: "/* gaussdb-lint any_index_privilege_support: REVOKE ALTER ANY INDEX FROM u; */",
  },
});
