import rule from "../../../rules/tables/create_table_as.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "only constraints": {
    sql: "CREATE TABLE a(UNIQUE (b))AS SELECT b FROM p;",
    finds: [["note", "UNIQUE (b)"]],
    becomes: "CREATE TABLE a AS SELECT b FROM p;\nALTER TABLE a ADD UNIQUE (b);\n",
  },
  "IF NOT EXISTS on openGauss": {
    sql: "CREATE TABLE IF NOT EXISTS a AS SELECT b FROM p;",
    target: "opengauss-6",
    finds: [["error", "IF NOT EXISTS"]],
  },
  "only names": { sql: "CREATE TABLE IF NOT EXISTS a (b) AS SELECT 1 FROM p;" },
});
