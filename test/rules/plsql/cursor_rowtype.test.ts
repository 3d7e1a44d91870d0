import rule from "../../../rules/plsql/cursor_rowtype.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const target = OPENGAUSS;
const CURSOR = "CURSOR c IS SELECT x.id, COUNT(*) total FROM t x, u GROUP BY x.id;";
const collection = block(`${CURSOR} TYPE l IS TABLE OF c%ROWTYPE;`, "NULL;");

testRule(rule, {
  "a cursor named like its table": {
    target: "opengauss-6",
    sql: "DECLARE CURSOR emp IS SELECT * FROM emp; TYPE list IS TABLE OF emp%ROWTYPE; BEGIN NULL; END;",
    finds: [["error", "emp%ROWTYPE"]],
    says: "hides the table",
  },
  "a record type for the columns": {
    target,
    sql: collection,
    finds: [["note", "c%ROWTYPE"]],
    becomes: block(`${CURSOR} TYPE l_row IS RECORD (id t.id%TYPE, total NUMBER); TYPE l IS TABLE OF l_row;`, "NULL;"),
  },
  "a field of a cursor's record": {
    target,
    sql: block(`${CURSOR} r c%ROWTYPE; n r.id%TYPE;`, "NULL;"),
    finds: [["note", "r.id%TYPE"]],
    becomes: block(`${CURSOR} r c%ROWTYPE; n t.id%TYPE;`, "NULL;"),
  },
  "unknown columns": {
    target,
    sql: block("CURSOR c IS SELECT * FROM t, u; TYPE l IS TABLE OF c%ROWTYPE;", "NULL;"),
    finds: [["error", "c%ROWTYPE"]],
  },
  "a table's row": { target, sql: block("TYPE l IS TABLE OF t%ROWTYPE;", "NULL;") },
  "a target that has it": { sql: collection },
});
