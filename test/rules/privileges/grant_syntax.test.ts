import rule from "../../../rules/privileges/grant_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "roles beside privileges": {
    sql: "GRANT mine, SELECT ANY TABLE TO u;",
    finds: [["note", "mine"]],
    becomes: "GRANT mine TO u;\nGRANT SELECT ANY TABLE TO u;",
  },
  "a grant option for PUBLIC": {
    sql: "GRANT SELECT ON t TO PUBLIC WITH GRANT OPTION;",
    finds: [["warning", "WITH GRANT OPTION"]],
    becomes: "GRANT SELECT ON t TO PUBLIC;",
  },
  "roles for PUBLIC and for code": {
    sql: "GRANT mine TO PUBLIC;\nGRANT mine TO PACKAGE k;",
    finds: [
      ["error", "PUBLIC"],
      ["error", "PACKAGE k"],
    ],
  },
  "ignore is an error": {
    sql: "REVOKE SELECT ON t FROM u FORCE;",
    set: { grant_syntax: "ignore" },
    finds: [["error", "FORCE"]],
  },
  "what GaussDB has": { sql: "GRANT a, b TO u WITH ADMIN OPTION;" },
});
