import shadowedObject from "../../../rules/names/shadowed_object.js";
import { testRule } from "../../support/rule-tester.js";

testRule(shadowedObject, {
  "a table": { sql: "CREATE TABLE statement_history (id NUMBER);", finds: [["error", "statement_history"]] },
  "a view with a schema": {
    sql: "CREATE VIEW hr.exception AS SELECT id FROM t;",
    finds: [["warning", "hr.exception"]],
  },
  "a type": { sql: "CREATE TYPE point AS OBJECT (x NUMBER);", finds: [["error", "point"]] },
  "a table named like a type": { sql: "CREATE TABLE point (x NUMBER);" },
  "a name in mixed case": { sql: 'CREATE TABLE "Exception" (x NUMBER);' },
});
