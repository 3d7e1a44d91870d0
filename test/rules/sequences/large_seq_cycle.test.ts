import rule from "../../../rules/sequences/large_seq_cycle.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error on 1.4": {
    target: "distributed 1.4",
    sql: "CREATE SEQUENCE s MAXVALUE 9 CYCLE;",
    finds: [["error", "CYCLE"]],
  },
  "an ALTER with nothing else becomes a comment": {
    target: "centralized 1.4",
    preset: "convert-all",
    sql: "ALTER SEQUENCE s CYCLE;",
    finds: [["warning", "CYCLE"]],
    becomes: "/* gaussdb-lint large_seq_cycle: ALTER SEQUENCE s CYCLE; */",
  },
  "NOCYCLE is fine": { target: "distributed 1.4", sql: "CREATE SEQUENCE s NOCYCLE;" },
  "later targets cycle": { target: "distributed 2.0", sql: "CREATE SEQUENCE s MAXVALUE 9 CYCLE;" },
});
