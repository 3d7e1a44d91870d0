import synonymTarget from "../../../rules/views/synonym_target.js";
import { testRule } from "../../support/rule-tester.js";

testRule(synonymTarget, {
  "reports a sequence": {
    files: { "a.sql": "CREATE SEQUENCE q;" },
    sql: "CREATE SYNONYM s FOR app.q;",
    finds: [["error", "app.q"]],
  },
  "reports a chain": {
    sql: `CREATE SYNONYM a FOR t;
CREATE SYNONYM b FOR a;`,
    finds: [["error", "a"]],
  },
  "passes a synonym named like its object": {
    sql: "CREATE SYNONYM t FOR app.t;",
  },
  "passes a sequence on centralized 10.0": {
    files: { "a.sql": "CREATE SEQUENCE q;" },
    target: "centralized 10.0",
    sql: "CREATE SYNONYM s FOR q;",
  },
});
