import rule from "../../../rules/plsql/handler_rollback.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const guarded = (statements: string, handler = "NULL;") =>
  block("", `${statements} EXCEPTION WHEN OTHERS THEN ${handler}`);
const TWO_STEPS = "DELETE FROM u; notify(1);";

testRule(rule, {
  "a change in a procedure that the block calls": {
    files: { "a.sql": "CREATE PROCEDURE tidy IS BEGIN DELETE FROM u; END;" },
    sql: "BEGIN tidy; other; EXCEPTION WHEN OTHERS THEN NULL; END;",
    finds: [["warning", "EXCEPTION"]],
    says: "call of tidy",
  },
  "dynamic DDL before more of it": {
    sql: "BEGIN EXECUTE IMMEDIATE 'DROP TABLE a'; EXECUTE IMMEDIATE 'DROP TABLE b'; EXCEPTION WHEN OTHERS THEN NULL; END;",
    finds: [["warning", "EXCEPTION"]],
  },
  "one dynamic statement after a dynamic query": {
    sql: "BEGIN EXECUTE IMMEDIATE q INTO n; EXECUTE IMMEDIATE 'DROP TABLE b'; EXCEPTION WHEN OTHERS THEN NULL; END;",
  },
  "a procedure that commits": {
    files: { "a.sql": "CREATE PROCEDURE tidy IS BEGIN DELETE FROM u; COMMIT; END;" },
    sql: "BEGIN tidy; other; EXCEPTION WHEN OTHERS THEN NULL; END;",
  },
  "work after a change": { sql: guarded(TWO_STEPS), finds: [["warning", "EXCEPTION"]], says: "its DELETE" },
  "a change in a loop": { sql: guarded("LOOP DELETE FROM u; END LOOP;"), finds: [["warning", "EXCEPTION"]] },
  "a change that comes last": { sql: guarded("notify(1); DELETE FROM u; n := 1;") },
  "a change that is committed": { sql: guarded("DELETE FROM u; COMMIT; notify(1);") },
  "a handler that raises": { sql: guarded(TWO_STEPS, "log(1); RAISE;") },
  "a database that is set to do as Oracle does": {
    sql: guarded(TWO_STEPS),
    set: { handler_rollback: "implicit_savepoint" },
  },
});
