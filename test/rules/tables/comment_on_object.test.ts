import rule from "../../../rules/tables/comment_on_object.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a materialized view": {
    sql: "COMMENT ON MATERIALIZED VIEW v IS 'x';",
    finds: [["warning", "COMMENT ON MATERIALIZED VIEW v"]],
    becomes: "/* gaussdb-lint comment_on_object: COMMENT ON MATERIALIZED VIEW v IS 'x'; */",
  },
  "which openGauss takes": { sql: "COMMENT ON MATERIALIZED VIEW v IS 'x';", target: "opengauss-6" },
  "a column": { sql: "COMMENT ON COLUMN a.b IS 'x';" },
});
