import rule from "../../../rules/tables/comment_foreign_key.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "keeps one that gives its column an unknown type": {
    set: { comment_foreign_key: "true" },
    sql: "CREATE TABLE d (q_id, FOREIGN KEY (q_id) REFERENCES q (id));",
    finds: [["error", "REFERENCES q"]],
  },
  "an error on distributed": {
    sql: "CREATE TABLE a (b NUMBER REFERENCES p (id));",
    finds: [["error", "REFERENCES p"]],
  },
  "silent on centralized": { sql: "CREATE TABLE a (b NUMBER REFERENCES p (id));", target: "centralized 8.1" },
  "other constraints are not foreign keys": { sql: "CREATE TABLE a (b NUMBER PRIMARY KEY CHECK (b > 0));" },
  "the first and the last element take a comma along": {
    sql: "CREATE TABLE a (FOREIGN KEY (b) REFERENCES p, b NUMBER, FOREIGN KEY (b) REFERENCES q);",
    set: { comment_foreign_key: "true" },
    finds: [
      ["warning", "REFERENCES p"],
      ["warning", "REFERENCES q"],
    ],
    becomes:
      "CREATE TABLE a (/* gaussdb-lint comment_foreign_key: FOREIGN KEY (b) REFERENCES p */ b NUMBER /* gaussdb-lint comment_foreign_key: FOREIGN KEY (b) REFERENCES q */);",
  },
  "the comma stays for a constraint that has none of its own": {
    sql: "CREATE TABLE a (b NUMBER, FOREIGN KEY (b) REFERENCES p UNIQUE (b));",
    set: { comment_foreign_key: "true" },
    finds: [["warning", "REFERENCES p"]],
    becomes:
      "CREATE TABLE a (b NUMBER, /* gaussdb-lint comment_foreign_key: FOREIGN KEY (b) REFERENCES p */ UNIQUE (b));",
  },
  "a statement that adds nothing else goes whole": {
    sql: "ALTER TABLE a ADD (FOREIGN KEY (b) REFERENCES p, FOREIGN KEY (c) REFERENCES q);",
    set: { comment_foreign_key: "true" },
    finds: [
      ["warning", "REFERENCES p"],
      ["warning", "REFERENCES q"],
    ],
    becomes:
      "/* gaussdb-lint comment_foreign_key: ALTER TABLE a ADD (FOREIGN KEY (b) REFERENCES p, FOREIGN KEY (c) REFERENCES q); */",
  },
  "the loss names ON DELETE": {
    sql: "ALTER TABLE a ADD b NUMBER REFERENCES p ON DELETE CASCADE;",
    says: "ON DELETE CASCADE no longer",
    set: { comment_foreign_key: "true" },
    finds: [["warning", "REFERENCES p"]],
    becomes: "ALTER TABLE a ADD b NUMBER /* gaussdb-lint comment_foreign_key: REFERENCES p ON DELETE CASCADE */;",
  },
  "a later DROP tolerates its absence": {
    sql: "ALTER TABLE a DROP CONSTRAINT f;",
    files: { "a.sql": "ALTER TABLE a ADD CONSTRAINT f FOREIGN KEY (b) REFERENCES p;" },
    set: { comment_foreign_key: "true" },
    finds: [["note", "f"]],
    becomes: "ALTER TABLE a DROP CONSTRAINT IF EXISTS f;",
  },
});
