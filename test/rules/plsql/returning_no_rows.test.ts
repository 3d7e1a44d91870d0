import rule from "../../../rules/plsql/returning_no_rows.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const UPDATE = "UPDATE t SET n = 1 RETURNING id INTO a;";

testRule(rule, {
  "an UPDATE": {
    sql: block("", UPDATE),
    finds: [["warning", "RETURNING"]],
    becomes: block("", `BEGIN ${UPDATE} EXCEPTION WHEN NO_DATA_FOUND THEN NULL; END;`),
  },
  "ignore is a warning": {
    sql: block("", UPDATE),
    set: { returning_no_rows: "ignore" },
    finds: [["warning", "RETURNING"]],
  },
  "an INSERT, and BULK COLLECT": {
    sql: block("", "INSERT INTO t VALUES (1) RETURNING id INTO a; DELETE FROM t RETURNING id BULK COLLECT INTO v;"),
  },
});
