import rule from "../../../rules/plsql/extended_control.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

const loop = (control: string) => block("", `FOR i IN ${control} LOOP NULL; END LOOP;`);

testRule(rule, {
  "a filter": { sql: loop("1 .. 9 WHEN i > 3"), finds: [["error", "FOR"]] },
  "over a collection": { sql: loop("VALUES OF v"), finds: [["error", "FOR"]], says: "VALUES OF" },
  "a fractional step": { sql: loop("1 .. 2 BY 0.5"), finds: [["error", "FOR"]] },
  "a choice without a left side": {
    sql: block("", "CASE n + 1 WHEN < 0, 5 THEN NULL; WHEN 6 THEN NULL; END CASE;"),
    finds: [["note", "< 0"]],
    becomes: block("", "CASE WHEN (n + 1) < 0 OR (n + 1) = 5 THEN NULL; WHEN (n + 1) = 6 THEN NULL; END CASE;"),
  },
  "several choices in an expression": {
    sql: block("", "a := CASE n WHEN 1,m * 2 THEN 0 END;"),
    finds: [["note", "m * 2"]],
    becomes: block("", "a := CASE WHEN n = 1 OR n = (m * 2) THEN 0 END;"),
  },
  "a selector that may have side effects": {
    sql: block("", "a := CASE next_id() WHEN 1, 2 THEN 0 END;"),
    finds: [["error", "2"]],
  },
  "a whole step": { sql: loop("1 .. 9 BY 2") },
  "a cursor": { sql: loop("c(1)") },
});
