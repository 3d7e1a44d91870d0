import rule from "../../../rules/names/shared_namespace.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an index whose key is in a file that sorts before it": {
    sql: "CREATE UNIQUE INDEX box_pk ON box (id);",
    files: { "a.sql": "ALTER TABLE box ADD CONSTRAINT box_pk PRIMARY KEY (id) USING INDEX box_pk;" },
  },
  "a key of an older table of that name is gone when the file adds its own": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER CONSTRAINT k PRIMARY KEY);" },
    sql: "CREATE UNIQUE INDEX k ON x (a); ALTER TABLE x ADD CONSTRAINT k PRIMARY KEY (a);",
  },
  "an index named like its table, which need not be known": {
    sql: "CREATE INDEX t ON t (name);",
    finds: [["warning", "t"]],
    becomes: "CREATE INDEX t_idx ON t (name);",
  },
  "later statements follow, in any file": {
    files: { "z.sql": "ALTER INDEX s REBUILD; DROP INDEX s; DROP SEQUENCE s;" },
    filesBecome: { "z.sql": "ALTER INDEX s_idx REBUILD; DROP INDEX s_idx; DROP SEQUENCE s;" },
    sql: "CREATE TABLE x (a NUMBER); CREATE SEQUENCE s; CREATE INDEX s ON x (a);",
    finds: [["warning", "s"]],
    becomes: "CREATE TABLE x (a NUMBER); CREATE SEQUENCE s; CREATE INDEX s_idx ON x (a);",
  },
  "a key named like a view of another file": {
    files: { "a.sql": "CREATE TABLE x (a NUMBER);", "z.sql": "CREATE VIEW v AS SELECT a FROM x;" },
    sql: "ALTER TABLE x ADD CONSTRAINT v UNIQUE (a); ALTER TABLE x DROP CONSTRAINT v;",
    finds: [
      ["warning", "v"],
      ["note", "v"],
    ],
    becomes: "ALTER TABLE x ADD CONSTRAINT v_key UNIQUE (a); ALTER TABLE x DROP CONSTRAINT v_key;",
  },
  "an index named like an earlier key": {
    sql: "CREATE TABLE x (a NUMBER CONSTRAINT k UNIQUE, b NUMBER); CREATE INDEX k ON x (b);",
    finds: [["warning", "k"]],
    becomes: "CREATE TABLE x (a NUMBER CONSTRAINT k UNIQUE, b NUMBER); CREATE INDEX k_idx ON x (b);",
  },
  "but not like one that was dropped": {
    sql: "CREATE TABLE x (a NUMBER CONSTRAINT k UNIQUE); ALTER TABLE x DROP CONSTRAINT k; CREATE INDEX k ON x (a);",
  },
  "the new name is free": {
    sql: "CREATE INDEX t_idx ON t (a); CREATE INDEX t ON t (b);",
    finds: [["warning", "t"]],
    becomes: "CREATE INDEX t_idx ON t (a); CREATE INDEX t_idx2 ON t (b);",
  },
  "a key over its own index is not a clash": {
    sql: "CREATE TABLE x (a NUMBER); CREATE UNIQUE INDEX k ON x (a); ALTER TABLE x ADD CONSTRAINT k PRIMARY KEY (a);",
  },
  "a check has no index": { sql: "CREATE TABLE x (a NUMBER CONSTRAINT x CHECK (a > 0));" },
  "other schemas do not count": {
    sql: "CREATE TABLE a.t (n NUMBER); CREATE TABLE b.u (n NUMBER); CREATE INDEX b.t ON b.u (n);",
  },
  "ignore is an error": {
    set: { shared_namespace: "ignore" },
    sql: "CREATE INDEX t ON t (name); DROP INDEX t;",
    finds: [["error", "t"]],
  },
});
