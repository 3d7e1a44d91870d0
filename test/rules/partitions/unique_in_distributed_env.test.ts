import uniqueInDistributedEnv from "../../../rules/partitions/unique_in_distributed_env.js";
import { testRule } from "../../support/rule-tester.js";

testRule(uniqueInDistributedEnv, {
  "is an error before 3.2": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    target: "distributed 3.1",
    sql: "ALTER TABLE acct ADD UNIQUE (iban);",
    finds: [["error", "UNIQUE"]],
  },
  "only warns from 3.2, even under convert-all": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    preset: "convert-all",
    sql: "ALTER TABLE acct ADD UNIQUE (iban);",
    finds: [["warning", "UNIQUE"]],
  },
  "converts from 3.2 when set by name": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    set: { unique_in_distributed_env: "add_columns" },
    sql: "ALTER TABLE acct ADD UNIQUE (iban);",
    finds: [["warning", "UNIQUE"]],
    becomes: "ALTER TABLE acct ADD UNIQUE (iban, id);",
  },
  "leaves the index of a constraint": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    set: { unique_in_distributed_env: "drop_unique" },
    sql: "ALTER TABLE acct ADD CONSTRAINT k UNIQUE (iban);",
    finds: [["warning", "UNIQUE"]],
    becomes: `/* gaussdb-lint unique_in_distributed_env: ALTER TABLE acct ADD CONSTRAINT k UNIQUE (iban); */
CREATE INDEX k ON acct (iban);
`,
  },
  "comments an index and its DROP out": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    set: { unique_in_distributed_env: "comment" },
    sql: `CREATE UNIQUE INDEX i ON acct (iban);
DROP INDEX i;`,
    finds: [
      ["warning", "UNIQUE"],
      ["note", "i"],
    ],
    becomes: `/* gaussdb-lint unique_in_distributed_env: CREATE UNIQUE INDEX i ON acct (iban); */
/* gaussdb-lint unique_in_distributed_env: DROP INDEX i; */`,
  },
  "advises a distribution key for a late primary key": {
    target: "distributed 3.1",
    sql: `CREATE TABLE x (a NUMBER, b NUMBER, d DATE);
ALTER TABLE x ADD PRIMARY KEY (b);`,
    finds: [["error", "PRIMARY KEY"]],
    says: "DISTRIBUTE BY HASH (b)",
  },
  "reports an expression": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "CREATE UNIQUE INDEX i ON acct (id, UPPER(iban));",
    finds: [["error", "UNIQUE"]],
  },
  "passes a late key on the first column": {
    target: "distributed 3.1",
    sql: `CREATE TABLE x (a NUMBER, b NUMBER, d DATE);
ALTER TABLE x ADD PRIMARY KEY (a);`,
  },
  "follows a renamed column": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    target: "distributed 3.1",
    sql: `ALTER TABLE acct RENAME COLUMN id TO no;
CREATE UNIQUE INDEX i ON acct (iban, no);`,
  },
  "passes a replicated table": {
    target: "distributed 3.1",
    sql: "CREATE TABLE x (a NUMBER UNIQUE, b NUMBER UNIQUE) DISTRIBUTE BY REPLICATION;",
  },
  "is silent on centralized": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    target: "centralized 3.1",
    sql: "ALTER TABLE acct ADD UNIQUE (iban);",
  },
});
