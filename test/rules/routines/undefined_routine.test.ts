import nestedSubprogram from "../../../rules/plsql/nested_subprogram.js";
import rule from "../../../rules/routines/undefined_routine.js";
import { testRule } from "../../support/rule-tester.js";

const target = "opengauss-6";
const CALLER = "CREATE PROCEDURE p IS BEGIN ledger.post(1); ledger.post(2); END;\n/\n";
const LEDGER = "CREATE PACKAGE ledger IS PROCEDURE post (n NUMBER); END;\n/\n";

testRule(rule, {
  "a missing package, once": { target, sql: CALLER, finds: [["error", "ledger.post"]] },
  "a warning where it is not tested": { sql: CALLER, finds: [["warning", "ledger.post"]] },
  "a package that comes later in the file": {
    target,
    sql: CALLER + LEDGER,
    finds: [["error", "ledger.post"]],
    says: "later in this file",
  },
  "a procedure, and a function in a package": {
    target,
    sql: "CREATE FUNCTION f RETURN NUMBER IS BEGIN tidy; RETURN rates.today(1); END;",
    finds: [
      ["error", "tidy"],
      ["error", "rates.today"],
    ],
  },
  "a package in any other file": { target, files: { "z.sql": LEDGER }, sql: CALLER },
  "behind a schema": {
    target,
    sql: `${LEDGER}CREATE PROCEDURE p IS BEGIN hr.ledger.post(1); hr.p; END;`,
  },
  "a member of the specification": {
    target,
    sql: `CREATE PACKAGE k IS TYPE t IS TABLE OF NUMBER; list t; END;\n/\nCREATE PACKAGE BODY k IS BEGIN list.DELETE; END;`,
  },
  "itself, variables, supplied packages and SQL": {
    target,
    sql: `CREATE PROCEDURE p (list IN OUT ids) IS BEGIN
      p(list); list.EXTEND; DBMS_OUTPUT.NEW_LINE; RAISE_APPLICATION_ERROR(-20001, 'x'); DELETE FROM t WHERE n = k.f(1);
    END;`,
  },
  "a routine that a conversion makes": {
    target,
    alongside: [nestedSubprogram],
    sql: "CREATE PROCEDURE p IS PROCEDURE q IS BEGIN NULL; END; BEGIN q; END;\n/\n",
    becomes:
      "CREATE OR REPLACE PROCEDURE p_q_sub AUTHID CURRENT_USER IS BEGIN NULL; END;\n/\nCREATE PROCEDURE p IS BEGIN p_q_sub(); END;\n/\n",
  },
  "an anonymous block": { target, sql: "BEGIN ledger.post(1); END;" },
  assumed: { target, set: { undefined_routine: "assume" }, sql: CALLER },
});
