import rule from "../../../rules/client/transaction_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "WORK in a block": {
    sql: "BEGIN COMMIT WORK; ROLLBACK WORK TO a; END;",
    finds: [
      ["note", "WORK"],
      ["note", "WORK"],
    ],
    becomes: "BEGIN COMMIT; ROLLBACK TO a; END;",
  },
  FORCE: { sql: "COMMIT FORCE '1.2.3';", finds: [["error", "COMMIT"]] },
  "a transaction's name": {
    sql: "SET TRANSACTION READ ONLY NAME 'a';\nSET TRANSACTION NAME 'b';",
    finds: [
      ["note", "NAME 'a'"],
      ["note", "NAME 'b'"],
    ],
    becomes: "SET TRANSACTION READ ONLY;\n/* gaussdb-lint transaction_syntax: SET TRANSACTION NAME 'b'; */",
  },
  "a lock": {
    sql: "LOCK TABLE t PARTITION (p) IN SHARE UPDATE MODE WAIT 5;",
    finds: [
      ["warning", "PARTITION (p)"],
      ["note", "SHARE UPDATE"],
      ["warning", "WAIT 5"],
    ],
    becomes: "LOCK TABLE t IN ROW SHARE MODE;",
  },
  "ignore is an error": {
    sql: "SET CONSTRAINT ALL DEFERRED;",
    set: { transaction_syntax: "ignore" },
    finds: [["error", "CONSTRAINT"]],
  },
  "what GaussDB has": { sql: "COMMIT WORK;\nLOCK TABLE t IN SHARE MODE NOWAIT;" },
});
