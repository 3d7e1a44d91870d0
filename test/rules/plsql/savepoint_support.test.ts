import rule from "../../../rules/plsql/savepoint_support.js";
import { testRule } from "../../support/rule-tester.js";
import { block, commentBy } from "./helpers.js";

const target = "distributed 1.4";
const sql = block("", "SAVEPOINT s; ROLLBACK TO s; ROLLBACK;");
const out = commentBy(rule);

testRule(rule, {
  "an error by default": {
    sql,
    target,
    finds: [
      ["error", "SAVEPOINT s"],
      ["error", "ROLLBACK TO s"],
    ],
  },
  comment: {
    sql,
    target,
    set: { savepoint_support: "comment" },
    finds: [
      ["warning", "SAVEPOINT s"],
      ["warning", "ROLLBACK TO s"],
    ],
    becomes: block("", `NULL; ${out("SAVEPOINT s;")} NULL; ${out("ROLLBACK TO s;")} ROLLBACK;`),
  },
  "outside PL/SQL": { sql: "SAVEPOINT s;", target },
  "a target that has them": { sql },
});
