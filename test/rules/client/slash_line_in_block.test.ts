import rule from "../../../rules/client/slash_line_in_block.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "in a comment": {
    sql: "BEGIN /* a\n /\n*/ NULL; END;\n/",
    finds: [["note", "/"]],
    becomes: "BEGIN /* a\n //\n*/ NULL; END;\n/",
  },
  "in a q string": {
    sql: "BEGIN p(q'[a\n/\n]'); END;\n/",
    finds: [["note", "/"]],
    becomes: "BEGIN p(q'[a\n/]' || q'[\n]'); END;\n/",
  },
  "ignore is an error": {
    sql: "BEGIN p('\n/\n'); END;",
    set: { slash_line_in_block: "ignore" },
    finds: [["error", "/"]],
  },
  "plain SQL is read properly": { sql: "SELECT 'a\n/\nb' FROM t;" },
});
