import rule from "../../../rules/tables/constraint_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a type that comes through two foreign keys": {
    sql: "CREATE TABLE pilot (id REFERENCES crew);",
    files: {
      "a.sql": "CREATE TABLE person (id NUMBER(9) PRIMARY KEY);\nCREATE TABLE crew (id PRIMARY KEY REFERENCES person);",
    },
    finds: [["note", "id"]],
    becomes: "CREATE TABLE pilot (id NUMBER(9) REFERENCES crew);",
  },
  "a column that refers to itself": {
    sql: "CREATE TABLE ring (id PRIMARY KEY REFERENCES ring);",
    finds: [["error", "id"]],
  },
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
