import rule from "../../../rules/client/bind_variable.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "in SQL and in EXEC": {
    sql: "SELECT :a FROM t;\nEXEC :b := 1",
    finds: [
      ["error", ":a"],
      ["error", ":b"],
    ],
  },
  "an application's statement": { sql: "SELECT ? FROM t;", set: { bind_variable: "application" } },
  "a trigger's row and dynamic SQL": {
    sql: "CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW BEGIN :new.a := 1; END;\n/\nBEGIN EXECUTE IMMEDIATE 'DELETE FROM t WHERE a = :1' USING 1; END;",
  },
});
