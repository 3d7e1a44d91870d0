import rule from "../../../rules/tables/alter_table_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "constraints in brackets": {
    sql: "ALTER TABLE a ADD(b NUMBER, UNIQUE (b));",
    finds: [["note", "ADD"]],
    becomes: "ALTER TABLE a ADD b NUMBER, ADD UNIQUE (b);",
  },
  "actions without commas": {
    sql: "ALTER TABLE a ADD (b NUMBER) MODIFY (c NULL);",
    finds: [
      ["note", "ADD"],
      ["note", "MODIFY"],
    ],
    becomes: "ALTER TABLE a ADD b NUMBER, MODIFY c NULL;",
  },
  "the default comes last, and comments stay": {
    sql: "alter table a modify (b date /* x */ default sysdate -- y\n not null, c unique);",
    finds: [["note", "modify"]],
    becomes:
      "alter table a modify b date /* x */, modify b not null, -- y\n alter column b set default sysdate, add unique (c);",
  },
  "an inline foreign key": {
    sql: "ALTER TABLE a MODIFY b CONSTRAINT f REFERENCES p (id);",
    finds: [["note", "MODIFY"]],
    becomes: "ALTER TABLE a ADD CONSTRAINT f FOREIGN KEY (b) REFERENCES p (id);",
  },
  "a constraint after MODIFY": {
    sql: "ALTER TABLE a MODIFY (CONSTRAINT k PRIMARY KEY (b));",
    finds: [["note", "MODIFY"]],
    becomes: "ALTER TABLE a ADD CONSTRAINT k PRIMARY KEY (b);",
  },
  "a type with no automatic cast": {
    sql: "ALTER TABLE a MODIFY c DATE;",
    files: { "a.sql": "CREATE TABLE a (b NUMBER PRIMARY KEY, c NUMBER);" },
    finds: [["note", "MODIFY"]],
    becomes: "ALTER TABLE a ALTER COLUMN c TYPE DATE USING CAST(CAST(c AS TEXT) AS DATE);",
  },
  "CASCADE only for a key": {
    sql: "ALTER TABLE a DROP (b, c) CASCADE CONSTRAINTS;",
    files: { "a.sql": "CREATE TABLE a (b NUMBER PRIMARY KEY, c NUMBER);" },
    finds: [["warning", "DROP"]],
    becomes: "ALTER TABLE a DROP COLUMN b CASCADE, DROP COLUMN c;",
  },
  "all triggers": {
    sql: "ALTER TABLE a DISABLE ALL TRIGGERS;",
    finds: [["note", "DISABLE"]],
    becomes: "ALTER TABLE a DISABLE TRIGGER USER;",
  },
  "dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'ALTER TABLE a MODIFY b DEFAULT ''x'''; END;",
    finds: [["note", "MODIFY"]],
    becomes: "BEGIN EXECUTE IMMEDIATE 'ALTER TABLE a ALTER COLUMN b SET DEFAULT ''x'''; END;",
  },
  "ignore is an error": {
    sql: "ALTER TABLE a DROP (b);",
    set: { alter_table_syntax: "ignore" },
    finds: [["error", "DROP"]],
  },
  "what GaussDB takes": {
    sql: "ALTER TABLE a ADD (b NUMBER, c DATE);\nALTER TABLE a MODIFY (b NUMBER(5), c NOT NULL);\nALTER TABLE a DROP COLUMN b;",
  },
});
