import rule from "../../../rules/names/name_letter_case.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "only capitals outside ASCII change": {
    sql: "SELECT ИМЯ, Größe, ÄNDERUNG FROM t;",
    finds: [
      ["note", "ИМЯ"],
      ["note", "ÄNDERUNG"],
    ],
    becomes: "SELECT имя, Größe, äNDERUNG FROM t;",
  },
  "ignore warns": { set: { name_letter_case: "ignore" }, sql: "SELECT CAFÉ FROM t;", finds: [["warning", "CAFÉ"]] },
  "quoted names and letters with no case": { sql: 'SELECT "Été", 订单 FROM t;' },
});
