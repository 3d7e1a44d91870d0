import rule from "../../../rules/client/maintenance_statement.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  statistics: {
    sql: "analyze table hr.t estimate statistics sample 5 percent;",
    finds: [["note", "analyze table"]],
    becomes: "analyze hr.t;",
  },
  "a check": {
    sql: "ANALYZE INDEX i VALIDATE STRUCTURE;",
    finds: [["warning", "ANALYZE INDEX"]],
    becomes: "/* gaussdb-lint maintenance_statement: ANALYZE INDEX i VALIDATE STRUCTURE; */",
  },
  "in dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'ANALYZE TABLE t COMPUTE STATISTICS'; END;",
    finds: [["note", "ANALYZE TABLE"]],
    becomes: "BEGIN NULL; /* gaussdb-lint maintenance_statement: ANALYZE TABLE t COMPUTE STATISTICS */ END;",
  },
  "a target with no recycle bin": {
    sql: "PURGE RECYCLEBIN;",
    set: { maintenance_statement: "ignore" },
    target: "centralized 2.7",
    finds: [["error", "PURGE RECYCLEBIN"]],
  },
  "what GaussDB has": { sql: "PURGE RECYCLEBIN;\nANALYZE t;" },
});
