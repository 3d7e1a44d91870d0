import rule from "../../../rules/types/raw_length.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a column": { sql: "CREATE TABLE x (a RAW(16));", finds: [["note", "RAW(16)"]] },
  "not a variable": { sql: "DECLARE v RAW(16); BEGIN NULL; END;" },
});
