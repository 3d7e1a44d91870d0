import viewReplacement from "../../../rules/views/view_replacement.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewReplacement, {
  "reports a lost column in a later file": {
    files: { "a.sql": "CREATE VIEW v AS SELECT id, n FROM t;\n" },
    sql: "CREATE OR REPLACE VIEW v AS SELECT id FROM t;",
    finds: [["error", "v"]],
    says: "lacks its column N",
  },
  "reports a change of type": {
    sql: `CREATE VIEW v AS SELECT 1 a FROM t;
CREATE OR REPLACE VIEW v AS SELECT 'x' a FROM t;`,
    finds: [["error", "v"]],
  },
  "drops the view first": {
    set: { view_replacement: "drop_first" },
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
CREATE OR REPLACE VIEW v AS SELECT n, id FROM t;`,
    finds: [["warning", "v"]],
    becomes: `CREATE VIEW v AS SELECT id, n FROM t;
DROP VIEW IF EXISTS v;
CREATE VIEW v AS SELECT n, id FROM t;`,
  },
  "passes a column added at the end": {
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
CREATE OR REPLACE VIEW v AS SELECT id, n, d FROM t;`,
  },
  "passes a view that was dropped": {
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
DROP VIEW v;
CREATE OR REPLACE VIEW v AS SELECT id FROM t;`,
  },
  "leaves object views to another rule": {
    sql: "CREATE VIEW v AS SELECT id, n FROM t;\nCREATE OR REPLACE VIEW v OF person AS SELECT id FROM t;",
  },
  "only warns of a definition in another folder": {
    files: { "current/v.sql": "CREATE VIEW v AS SELECT id, n FROM t;" },
    sql: "CREATE OR REPLACE VIEW v AS SELECT id FROM t;",
    finds: [["warning", "v"]],
  },
});
