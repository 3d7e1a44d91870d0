import rule from "../../../rules/client/session_semantics.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "ALTER SESSION SET NLS_LANGUAGE = German;", finds: [["error", "NLS_LANGUAGE"]] },
  "made a comment": {
    sql: "ALTER SESSION SET NLS_COMP = LINGUISTIC;",
    set: { session_semantics: "comment" },
    says: "collation",
    finds: [["warning", "NLS_COMP"]],
    becomes: "/* gaussdb-lint session_semantics: ALTER SESSION SET NLS_COMP = LINGUISTIC; */",
  },
  "Oracle's default": { sql: "ALTER SESSION SET NLS_NUMERIC_CHARACTERS = '.,';" },
});
