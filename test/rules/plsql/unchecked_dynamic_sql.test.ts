import rule from "../../../rules/plsql/unchecked_dynamic_sql.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

testRule(rule, {
  "a variable": { sql: block("", "OPEN c FOR text;"), finds: [["note", "text"]] },
  "a constant, and a query": {
    sql: block("", "EXECUTE IMMEDIATE 'DELETE ' || 'FROM t'; OPEN c FOR SELECT id FROM t;"),
  },
});
