import rule from "../../../rules/tables/disabled_constraint.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an error by default": { sql: "CREATE TABLE a (b NUMBER, PRIMARY KEY (b) DISABLE);", finds: [["error", "DISABLE"]] },
  "openGauss loads it, and enforces it": {
    sql: "CREATE TABLE a (b NUMBER, PRIMARY KEY (b) DISABLE);",
    target: "opengauss-6",
    finds: [["warning", "DISABLE"]],
  },
  "openGauss honours it on a check": { sql: "CREATE TABLE a (b NUMBER CHECK (b > 0) DISABLE);", target: "opengauss-6" },
  "in ALTER it is dropped": {
    sql: "ALTER TABLE a DISABLE CONSTRAINT k CASCADE;",
    preset: "convert-all",
    finds: [["warning", "DISABLE CONSTRAINT k"]],
    becomes: "ALTER TABLE a DROP CONSTRAINT IF EXISTS k CASCADE;",
  },
  "DISABLE VALIDATE does something": {
    sql: "ALTER TABLE a ADD UNIQUE (b) DISABLE VALIDATE;",
    preset: "convert-all",
    finds: [["error", "DISABLE"]],
  },
  "not one that is enabled later": {
    sql: "CREATE TABLE a (b NUMBER, PRIMARY KEY (b) DISABLE);",
    files: { "z.sql": "ALTER TABLE a ENABLE PRIMARY KEY;" },
  },
});
