import viewEditioning from "../../../rules/views/viewEditioning.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewEditioning, {
  "comments the word out": {
    sql: "CREATE OR REPLACE EDITIONING VIEW v AS SELECT id FROM t;",
    finds: [["warning", "EDITIONING"]],
    becomes: "CREATE OR REPLACE /* gaussdb-lint viewEditioning: EDITIONING */ VIEW v AS SELECT id FROM t;",
  },
  "takes UGO's 0": {
    set: { viewEditioning: "0" },
    sql: "CREATE EDITIONING VIEW v AS SELECT id FROM t;",
    finds: [["error", "EDITIONING"]],
  },
  "leaves EDITIONABLE to another rule": {
    sql: "CREATE EDITIONABLE VIEW v AS SELECT id FROM t;",
  },
});
