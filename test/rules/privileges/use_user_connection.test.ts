import rule from "../../../rules/privileges/use_user_connection.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "silent by default": { sql: "CREATE TABLE hr.t (a NUMBER);" },
  "a routine": {
    sql: "create procedure hr.p (a number) is begin null; end;\n/\n",
    set: { use_user_connection: "true" },
    finds: [["note", "hr.p"]],
    becomes:
      "create /* gaussdb-lint use_user_connection */ procedure hr.p (a number) is begin null; end;\n/\nalter procedure hr.p(number) owner to hr;\n",
  },
  "a view": {
    sql: "CREATE VIEW hr.v AS SELECT a FROM t;\n",
    set: { use_user_connection: "true" },
    finds: [["note", "hr.v"]],
    becomes:
      "CREATE /* gaussdb-lint use_user_connection */ VIEW hr.v AS SELECT a FROM t;\nALTER VIEW hr.v OWNER TO hr;\n",
  },
  "a name with no schema": { sql: "CREATE TABLE t (a NUMBER);", set: { use_user_connection: "true" } },
});
