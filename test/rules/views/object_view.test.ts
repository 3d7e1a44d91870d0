import objectView from "../../../rules/views/object_view.js";
import { testRule } from "../../support/rule-tester.js";

testRule(objectView, {
  "reports a view of a type": {
    sql: "CREATE VIEW v OF person WITH OBJECT IDENTIFIER (id) AS SELECT id FROM t;",
    finds: [["error", "OF person"]],
  },
  "passes a plain view": {
    sql: "CREATE VIEW v AS SELECT id FROM t;",
  },
});
