import rollbackAfterDdl from "../../../rules/client/rollback_after_ddl.js";
import { type RuleCase, testRule } from "../../support/rule-tester.js";

const DDL = "EXECUTE IMMEDIATE 'TRUNCATE TABLE ' || v;";
const HANDLER = "EXCEPTION WHEN OTHERS THEN ROLLBACK; END;";
const SCRIPT = "CREATE TABLE x (a NUMBER);\nDELETE FROM t;\nROLLBACK;\nDELETE FROM t;\nROLLBACK;";
const finds: RuleCase["finds"] = [["warning", "ROLLBACK"]];
const set = { script_transaction: "transactional" };

testRule(rollbackAfterDdl, {
  "in a block": { sql: `BEGIN ${DDL} ROLLBACK; END;`, finds },
  "after a commit": { sql: `BEGIN ${DDL} DELETE FROM t; COMMIT; ROLLBACK; END;` },
  "in a handler, which skips the commit": { sql: `BEGIN ${DDL} DELETE FROM t; COMMIT; ${HANDLER}`, finds },
  "in a handler, when the commit follows at once": { sql: `BEGIN ${DDL} COMMIT; DELETE FROM t; ${HANDLER}` },
  "ALTER SESSION does not commit": { sql: "BEGIN EXECUTE IMMEDIATE 'ALTER SESSION SET a = 1'; ROLLBACK; END;" },
  "DDL in another routine": { sql: `DECLARE PROCEDURE p IS BEGIN ${DDL} END; BEGIN ROLLBACK; END;` },
  "in a script that runs in a transaction": { sql: SCRIPT, set, finds },
  "in a script that commits": { sql: "DROP TABLE x;\nCOMMIT;\nROLLBACK;", set },
  "in a script whose statements commit themselves": { sql: SCRIPT },
});
