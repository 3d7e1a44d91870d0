import rule from "../../../rules/privileges/any_trigger_privilege_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an old target": {
    sql: "REVOKE ALTER ANY TRIGGER FROM u;",
    target: "distributed 2.7",
    finds: [["error", "ALTER ANY TRIGGER"]],
  },
  "nothing to convert it to": {
    sql: "REVOKE ALTER ANY TRIGGER FROM u;",
    target: "distributed 2.7",
    set: { any_trigger_privilege_support: "convert" },
    finds: [["warning", "ALTER ANY TRIGGER"]],
    becomes: "/* gaussdb-lint any_trigger_privilege_support: REVOKE ALTER ANY TRIGGER FROM u; */",
  },
  "convert keeps what the target has": {
    sql: "REVOKE ALTER ANY TRIGGER FROM u;",
    set: { any_trigger_privilege_support: "convert" },
  },
  "comment applies everywhere": {
    sql: "REVOKE ALTER ANY TRIGGER FROM u;",
    set: { any_trigger_privilege_support: "comment" },
    finds: [["warning", "ALTER ANY TRIGGER"]],
    becomes: "/* gaussdb-lint any_trigger_privilege_support: REVOKE ALTER ANY TRIGGER FROM u; */",
  },
});
