import viewCheckOption from "../../../rules/views/view_check_option.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewCheckOption, {
  "is an error on GaussDB": {
    sql: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION;",
    finds: [["error", "WITH CHECK OPTION"]],
  },
  "comments the clause out": {
    set: { view_check_option: "comment" },
    sql: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION;",
    finds: [["warning", "WITH CHECK OPTION"]],
    becomes: "CREATE VIEW v AS SELECT id FROM t /* gaussdb-lint view_check_option: WITH CHECK OPTION */;",
  },
  "is silent for one table on openGauss": {
    target: "opengauss-6",
    sql: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION;",
  },
  "is an error for a join on openGauss": {
    target: "opengauss-6",
    sql: "CREATE VIEW v AS SELECT t.id FROM t JOIN u ON u.t_id = t.id WITH CHECK OPTION;",
    finds: [["error", "WITH CHECK OPTION"]],
  },
});
