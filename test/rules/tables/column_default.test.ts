import rule from "../../../rules/tables/column_default.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a serial column cannot be added": { sql: "ALTER TABLE a ADD b BIGSERIAL;", finds: [["error", "BIGSERIAL"]] },
  brackets: {
    sql: "CREATE TABLE a (b DATE DEFAULT SYSDATE AT TIME ZONE 'UTC');",
    finds: [["note", "SYSDATE AT TIME ZONE 'UTC'"]],
    becomes: "CREATE TABLE a (b DATE DEFAULT (SYSDATE AT TIME ZONE 'UTC'));",
  },
  "a column from a sequence is added in steps": {
    sql: "ALTER TABLE a ADD b NUMBER DEFAULT s.NEXTVAL NOT NULL;",
    target: "centralized 8.1",
    finds: [["note", "s.NEXTVAL"]],
    becomes:
      "ALTER TABLE a ADD b NUMBER;\nALTER TABLE a ALTER COLUMN b TYPE NUMBER USING s.NEXTVAL;\nALTER TABLE a MODIFY b DEFAULT s.NEXTVAL NOT NULL;\n",
  },
  "but not on distributed": { sql: "ALTER TABLE a ADD b NUMBER DEFAULT s.NEXTVAL;", finds: [["error", "s.NEXTVAL"]] },
  "a new table may use a sequence": { sql: "CREATE TABLE a (b NUMBER DEFAULT s.NEXTVAL);" },
});
