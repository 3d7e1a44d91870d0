import rule from "../../../rules/plsql/case_in_condition.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const CHOICE = "CASE a WHEN 1 THEN 2 END";

testRule(rule, {
  "the selector of a CASE statement": {
    sql: block("", `CASE 1 + ${CHOICE} WHEN 3 THEN NULL; END CASE;`),
    finds: [["note", "CASE"]],
    becomes: block("", `CASE 1 + (${CHOICE}) WHEN 3 THEN NULL; END CASE;`),
  },
  "in a call, or in a branch": { sql: block("", `IF f(${CHOICE}) THEN n := ${CHOICE}; END IF;`) },
});
