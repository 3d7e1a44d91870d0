import rule from "../../../rules/tables/clause_order.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "around the partitions": {
    sql: "CREATE TABLE a (b NUMBER) ENABLE ROW MOVEMENT PARTITION BY HASH (b) (PARTITION p) TABLESPACE t;",
    set: { comment_tablespace: "false" },
    finds: [
      ["note", "ENABLE ROW MOVEMENT"],
      ["note", "TABLESPACE t"],
    ],
    becomes: "CREATE TABLE a (b NUMBER) TABLESPACE t PARTITION BY HASH (b) (PARTITION p) ENABLE ROW MOVEMENT;",
  },
  "after LOCAL": {
    sql: "CREATE INDEX k ON a (b) TABLESPACE t LOCAL;",
    set: { comment_tablespace: "false" },
    finds: [["note", "TABLESPACE t"]],
    becomes: "CREATE INDEX k ON a (b) LOCAL TABLESPACE t;",
  },
  REBUILD: {
    sql: "ALTER INDEX k REBUILD TABLESPACE t;",
    set: { comment_tablespace: "false" },
    finds: [["note", "TABLESPACE t"]],
    becomes: "ALTER INDEX k REBUILD;\nALTER INDEX k SET TABLESPACE t;\n",
  },
  "not a clause that is commented out": { sql: "CREATE INDEX k ON a (b) TABLESPACE t LOCAL;" },
});
