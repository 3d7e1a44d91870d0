import rule from "../../../rules/plsql/cursor_semantics.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const locking = (statements: string) => block("CURSOR c IS SELECT id FROM t FOR UPDATE;", statements);
const guarded = (statements: string) => block("", `${statements} EXCEPTION WHEN OTHERS THEN NULL;`);

testRule(rule, {
  "a cursor that is opened only for its locks": {
    sql: locking("OPEN c; CLOSE c;"),
    finds: [["warning", "c"]],
    says: "locks",
  },
  "one that is fetched": { sql: locking("OPEN c; FETCH c INTO n; CLOSE c;") },
  "a fetch after the block that opened it": {
    sql: locking(`${guarded("OPEN c; work;")} FETCH c INTO n;`),
    finds: [["warning", "c"]],
    says: "closes",
  },
  "a cursor that was open before the block": { sql: locking(`OPEN c; ${guarded("work;")} FETCH c INTO n;`) },
  "a row count after COMMIT": {
    sql: block("", "DELETE FROM t; COMMIT; log(SQL%ROWCOUNT);"),
    finds: [["warning", "SQL%ROWCOUNT"]],
  },
  "a row count before COMMIT": { sql: block("", "COMMIT; DELETE FROM t; log(SQL%ROWCOUNT); COMMIT;") },
});
