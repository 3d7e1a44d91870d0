import subpartitionIndexSupport from "../../../rules/partitions/subpartition_index_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(subpartitionIndexSupport, {
  "is an error on distributed": {
    sql: "CREATE INDEX i ON x (a) LOCAL (PARTITION p (SUBPARTITION s));",
    finds: [["error", "SUBPARTITION"]],
  },
  "comments the list out": {
    set: { subpartition_index_support: "comment" },
    sql: "CREATE INDEX i ON x (a) LOCAL (PARTITION p (SUBPARTITION s));",
    finds: [["warning", "SUBPARTITION"]],
    becomes:
      "CREATE INDEX i ON x (a) LOCAL (PARTITION p /* gaussdb-lint subpartition_index_support: (SUBPARTITION s) */);",
  },
  "is silent on centralized": {
    target: "centralized 8.1",
    sql: "CREATE INDEX i ON x (a) LOCAL (PARTITION p (SUBPARTITION s));",
  },
  "passes partitions": {
    sql: "CREATE INDEX i ON x (a) LOCAL (PARTITION p);",
  },
});
