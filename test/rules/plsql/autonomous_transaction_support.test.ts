import rule from "../../../rules/plsql/autonomous_transaction_support.js";
import { testRule } from "../../support/rule-tester.js";
import { commentBy } from "./helpers.js";

const PRAGMA = "PRAGMA AUTONOMOUS_TRANSACTION";
const procedure = (parameters: string) => `CREATE PROCEDURE p (${parameters}) IS ${PRAGMA}; BEGIN COMMIT; END;`;
const out = commentBy(rule);

testRule(rule, {
  "an old target": { sql: procedure("a NUMBER"), target: "centralized 2.7", finds: [["error", PRAGMA]] },
  "a trigger, on every target": {
    sql: `CREATE TRIGGER g AFTER DELETE ON t DECLARE ${PRAGMA}; BEGIN ROLLBACK TO s; COMMIT; END;`,
    preset: "convert-all",
    finds: [["warning", PRAGMA]],
    becomes: `CREATE TRIGGER g AFTER DELETE ON t DECLARE ${out(`${PRAGMA};`)} BEGIN ROLLBACK TO s; NULL; ${out("COMMIT;")} END;`,
  },
  "a cursor that is passed in": { sql: procedure("c SYS_REFCURSOR"), finds: [["error", PRAGMA]], says: "cursor" },
  "a cursor that is passed out": { sql: procedure("c OUT SYS_REFCURSOR") },
  "a target that has them": { sql: procedure("a NUMBER"), target: "distributed 2.7" },
});
