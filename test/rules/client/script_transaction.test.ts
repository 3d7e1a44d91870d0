import rule from "../../../rules/client/script_transaction.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "after the transaction has ended": {
    sql: "START TRANSACTION;\nSAVEPOINT a;\nROLLBACK TO a;\nROLLBACK;\nSAVEPOINT b;",
    finds: [["error", "SAVEPOINT"]],
  },
  "a ROLLBACK loads, and undoes nothing": { sql: "ROLLBACK;", finds: [["warning", "ROLLBACK"]] },
  "a runner that opens one": { sql: "ROLLBACK;", set: { script_transaction: "transactional" } },
  "in a block": { sql: "BEGIN ROLLBACK; END;" },
});
