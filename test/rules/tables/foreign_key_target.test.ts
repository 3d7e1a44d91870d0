import rule from "../../../rules/tables/foreign_key_target.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a date and a number": {
    sql: "CREATE TABLE p (id NUMBER PRIMARY KEY);\nCREATE TABLE a (b DATE REFERENCES p);",
    target: "centralized 8.1",
    finds: [["error", "p"]],
  },
  "unlike numbers load": {
    sql: "CREATE TABLE p (id NUMBER PRIMARY KEY);\nCREATE TABLE a (b INTEGER REFERENCES p);",
    target: "centralized 8.1",
  },
  "silent where there are no foreign keys": {
    sql: "CREATE TABLE p (id NUMBER PRIMARY KEY);\nCREATE TABLE a (b DATE REFERENCES p);",
  },
});
