import rule from "../../../rules/tables/constraint_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a type from the referenced key": {
    sql: "CREATE TABLE a (b, c, FOREIGN KEY (b, c) REFERENCES p);",
    files: { "a.sql": "CREATE TABLE p (x NUMBER(4), y DATE, PRIMARY KEY (y, x));" },
    finds: [
      ["note", "b"],
      ["note", "c"],
    ],
    becomes: "CREATE TABLE a (b DATE, c NUMBER(4), FOREIGN KEY (b, c) REFERENCES p);",
  },
  "an unknown table": { sql: "CREATE TABLE a (b REFERENCES p);", finds: [["error", "b"]] },
  "columns of a query need no type": { sql: "CREATE TABLE a (b) AS SELECT 1 FROM p;" },
});
