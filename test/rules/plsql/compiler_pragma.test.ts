import rule from "../../../rules/plsql/compiler_pragma.js";
import { testRule } from "../../support/rule-tester.js";
import { block, commentBy } from "./helpers.js";

const out = commentBy(rule);

testRule(rule, {
  "among statements": {
    sql: block("", "PRAGMA INLINE(f, 'YES'); f;"),
    finds: [["note", "PRAGMA INLINE(f, 'YES')"]],
    becomes: block("", `NULL; ${out("PRAGMA INLINE(f, 'YES');")} f;`),
  },
  "one that resets a package": {
    sql: "CREATE PACKAGE k AS PRAGMA SERIALLY_REUSABLE; n NUMBER; END;",
    finds: [["warning", "PRAGMA SERIALLY_REUSABLE"]],
    becomes: `CREATE PACKAGE k AS ${out("PRAGMA SERIALLY_REUSABLE;")} n NUMBER; END;`,
  },
  "an unknown one": { sql: block("PRAGMA INTERFACE(c, f);", "NULL;"), finds: [["error", "PRAGMA INTERFACE(c, f)"]] },
  "one that GaussDB has": { sql: block("PRAGMA AUTONOMOUS_TRANSACTION;", "COMMIT;") },
});
