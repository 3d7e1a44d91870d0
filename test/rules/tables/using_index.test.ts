import rule from "../../../rules/tables/using_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a key takes over its namesake": {
    sql: "ALTER TABLE a ADD CONSTRAINT k PRIMARY KEY(b) USING INDEX s.k;",
    files: {
      "a.sql": "CREATE TABLE a (b NUMBER, c NUMBER);\nCREATE UNIQUE INDEX k ON a (b);\nCREATE INDEX plain ON a (c);",
    },
    finds: [["note", "k"]],
    becomes: "ALTER TABLE a ADD CONSTRAINT k PRIMARY KEY USING INDEX k;",
  },
  "a namesake that cannot serve is renamed": {
    sql: "ALTER TABLE a ADD CONSTRAINT plain UNIQUE (c);",
    files: {
      "a.sql": "CREATE TABLE a (b NUMBER, c NUMBER);\nCREATE UNIQUE INDEX k ON a (b);\nCREATE INDEX plain ON a (c);",
    },
    finds: [["note", "plain"]],
    becomes:
      "ALTER INDEX plain RENAME TO plain_idx;\nALTER TABLE a ADD CONSTRAINT plain /* gaussdb-lint using_index */ UNIQUE (c);",
  },
  "an index of another name stays apart": {
    sql: "ALTER TABLE a ADD CONSTRAINT pk PRIMARY KEY (b) USING INDEX k;",
    files: {
      "a.sql": "CREATE TABLE a (b NUMBER, c NUMBER);\nCREATE UNIQUE INDEX k ON a (b);\nCREATE INDEX plain ON a (c);",
    },
    finds: [["note", "USING INDEX"]],
    becomes: "ALTER TABLE a ADD CONSTRAINT pk PRIMARY KEY (b) /* gaussdb-lint using_index: USING INDEX k */;",
  },
  "a definition becomes a statement": {
    sql: "CREATE TABLE a (b NUMBER UNIQUE USING INDEX (CREATE INDEX i ON a (b)));",
    finds: [["note", "USING INDEX"]],
    becomes: "CREATE TABLE a (b NUMBER UNIQUE );\nCREATE INDEX i ON a (b);\n",
  },
  "a bare one goes": {
    sql: "CREATE TABLE a (b NUMBER UNIQUE USING INDEX);",
    finds: [["note", "USING INDEX"]],
    becomes: "CREATE TABLE a (b NUMBER UNIQUE);",
  },
  "but loads on openGauss": { sql: "CREATE TABLE a (b NUMBER UNIQUE USING INDEX);", target: "opengauss-6" },
  "another table's index is no namesake": {
    sql: "ALTER TABLE other ADD CONSTRAINT k PRIMARY KEY (b);",
    files: {
      "a.sql": "CREATE TABLE a (b NUMBER, c NUMBER);\nCREATE UNIQUE INDEX k ON a (b);\nCREATE INDEX plain ON a (c);",
    },
  },
});
