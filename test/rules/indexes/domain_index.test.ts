import domainIndex from "../../../rules/indexes/domain_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(domainIndex, {
  "reports INDEXTYPE": {
    sql: "CREATE INDEX i ON t (s) INDEXTYPE IS CTXSYS.CONTEXT;",
    finds: [["error", "INDEXTYPE IS CTXSYS.CONTEXT"]],
  },
  "comments a cluster index out": {
    set: { domain_index: "comment" },
    sql: "CREATE INDEX i ON CLUSTER c;",
    finds: [["warning", "CLUSTER"]],
    becomes: "/* gaussdb-lint domain_index: CREATE INDEX i ON CLUSTER c; */",
  },
  "passes a plain index": {
    sql: "CREATE INDEX i ON t (s);",
  },
});
