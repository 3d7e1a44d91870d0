import rule from "../../../rules/tables/constraint_switch.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "NOT NULL is switched by its column": {
    sql: "ALTER TABLE a DISABLE CONSTRAINT nn;\nALTER TABLE a ENABLE CONSTRAINT nn;",
    files: {
      "a.sql":
        "CREATE TABLE a (b NUMBER CONSTRAINT nn NOT NULL, CONSTRAINT k PRIMARY KEY (b), CONSTRAINT ck CHECK (b > 0));",
    },
    finds: [
      ["note", "DISABLE CONSTRAINT nn"],
      ["note", "ENABLE CONSTRAINT nn"],
    ],
    becomes: "ALTER TABLE a MODIFY b NULL;\nALTER TABLE a MODIFY b NOT NULL;",
  },
  "a key that was never off": {
    sql: "ALTER TABLE a ENABLE PRIMARY KEY;",
    files: {
      "a.sql":
        "CREATE TABLE a (b NUMBER CONSTRAINT nn NOT NULL, CONSTRAINT k PRIMARY KEY (b), CONSTRAINT ck CHECK (b > 0));",
    },
    finds: [["note", "ENABLE PRIMARY KEY"]],
    becomes: "/* gaussdb-lint constraint_switch: ALTER TABLE a ENABLE PRIMARY KEY; */",
  },
  "openGauss can switch a check": {
    sql: "ALTER TABLE a DISABLE CONSTRAINT ck;\nALTER TABLE a ENABLE CONSTRAINT ck;",
    target: "opengauss-6",
    files: {
      "a.sql":
        "CREATE TABLE a (b NUMBER CONSTRAINT nn NOT NULL, CONSTRAINT k PRIMARY KEY (b), CONSTRAINT ck CHECK (b > 0));",
    },
  },
  "made disabled": {
    sql: "CREATE TABLE a (b NUMBER CONSTRAINT k UNIQUE DEFERRABLE DISABLE);\nALTER TABLE a ENABLE CONSTRAINT k;",
    finds: [
      ["note", "DISABLE"],
      ["note", "ENABLE CONSTRAINT k"],
    ],
    becomes:
      "CREATE TABLE a (b NUMBER /* gaussdb-lint constraint_switch: CONSTRAINT k UNIQUE DEFERRABLE DISABLE */);\nALTER TABLE a DROP CONSTRAINT IF EXISTS k, ADD CONSTRAINT k UNIQUE (b) DEFERRABLE;",
  },
  "a stale definition is not copied": {
    sql: "ALTER TABLE a RENAME COLUMN b TO c;\nALTER TABLE a ENABLE CONSTRAINT ck;",
    says: "renamed",
    files: {
      "a.sql":
        "CREATE TABLE a (b NUMBER CONSTRAINT nn NOT NULL, CONSTRAINT k PRIMARY KEY (b), CONSTRAINT ck CHECK (b > 0));",
    },
    finds: [["error", "ENABLE CONSTRAINT ck"]],
  },
  "an unknown constraint": { sql: "ALTER TABLE a ENABLE CONSTRAINT k;", finds: [["error", "ENABLE CONSTRAINT k"]] },
  "a DISABLE for good is not a switch": {
    sql: "ALTER TABLE a DISABLE CONSTRAINT k;",
    files: {
      "a.sql":
        "CREATE TABLE a (b NUMBER CONSTRAINT nn NOT NULL, CONSTRAINT k PRIMARY KEY (b), CONSTRAINT ck CHECK (b > 0));",
    },
  },
});
