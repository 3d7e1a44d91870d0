import rule from "../../../rules/client/nested_comment.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each opener, also one that shares the closer's star": {
    sql: "/*/* a /*/ COMMIT;",
    finds: [["note", "/*"]],
    becomes: "/*/ * a / */ COMMIT;",
  },
  "ignore is an error, also after the last statement": {
    sql: "COMMIT;\n/* /* */",
    set: { nested_comment: "ignore" },
    finds: [["error", "/*"]],
  },
  "line comments and strings": { sql: "SELECT '/* /*' /*/ a */ FROM t; -- /* /*" },
});
