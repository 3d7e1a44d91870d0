import rule from "../../../rules/privileges/schema_usage.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "no preset opens a schema": { sql: "GRANT SELECT ON hr.t TO r;", preset: "convert-all", finds: [["note", "hr.t"]] },
  "a name with no schema": { sql: "GRANT SELECT ON t TO r;", set: { schema_usage: "grant" }, finds: [["note", "t"]] },
  "grants outside schemas": { sql: "GRANT mine TO r;\nGRANT USAGE ON SCHEMA hr TO r;" },
});
