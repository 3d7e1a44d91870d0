import rule from "../../../rules/privileges/external_global_user_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "CREATE USER a IDENTIFIED EXTERNALLY;", finds: [["error", "IDENTIFIED EXTERNALLY"]] },
  "a global role": {
    sql: "alter role a identified globally as 'CN=a';",
    set: { external_global_user_support: "convert" },
    finds: [["warning", "identified globally as 'CN=a'"]],
    becomes: "alter role a password disable;",
  },
  "a password": { sql: 'CREATE USER a IDENTIFIED BY "externally";' },
});
