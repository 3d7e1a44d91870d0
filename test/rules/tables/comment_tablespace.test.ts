import rule from "../../../rules/tables/comment_tablespace.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "on a key and an index": {
    sql: "CREATE TABLE a (b NUMBER UNIQUE USING INDEX TABLESPACE i);\nCREATE INDEX k ON a (b) TABLESPACE j;",
    finds: [
      ["note", "TABLESPACE i"],
      ["note", "TABLESPACE j"],
    ],
    becomes:
      "CREATE TABLE a (b NUMBER UNIQUE USING INDEX /* gaussdb-lint comment_tablespace: TABLESPACE i */);\nCREATE INDEX k ON a (b) /* gaussdb-lint comment_tablespace: TABLESPACE j */;",
  },
  "false leaves it": {
    sql: "CREATE TABLE a (b NUMBER) TABLESPACE users;",
    set: { comment_tablespace: "false" },
    finds: [["warning", "TABLESPACE users"]],
  },
  "the mapping wins, in any letter case": {
    sql: 'CREATE TABLE a (b NUMBER) TABLESPACE "USERS";',
    set: { tablespace_mapping: "users:fast" },
    finds: [["note", 'TABLESPACE "USERS"']],
    becomes: "CREATE TABLE a (b NUMBER) TABLESPACE fast;",
  },
  "a name is mapped only once": {
    sql: "CREATE TABLE a (b NUMBER) TABLESPACE x;",
    set: { tablespace_mapping: "x:y,y:z" },
    finds: [["note", "TABLESPACE x"]],
    becomes: "CREATE TABLE a (b NUMBER) TABLESPACE y /* gaussdb-lint comment_tablespace */;",
  },
  "a column may be called tablespace": { sql: "CREATE TABLE a (tablespace VARCHAR2(30));" },
});
