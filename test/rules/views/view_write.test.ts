import viewWrite from "../../../rules/views/view_write.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewWrite, {
  "reports an update of a join view": {
    target: "opengauss-6",
    files: { "a.sql": "CREATE VIEW v AS SELECT t.id FROM t JOIN u ON u.t_id = t.id;" },
    sql: "UPDATE v SET id = 1;",
    finds: [["error", "v"]],
  },
  "reports any view on GaussDB": {
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
DELETE FROM v;`,
    finds: [["error", "v"]],
  },
  "passes a view of one table on openGauss": {
    target: "opengauss-6",
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
INSERT INTO v VALUES (1, 2);`,
  },
  "passes a view with a trigger": {
    files: { "a.sql": "CREATE TRIGGER g INSTEAD OF DELETE ON v BEGIN NULL; END;\n/\n" },
    sql: `CREATE VIEW v AS SELECT id, n FROM t;
DELETE FROM v;`,
  },
  "passes a name that was a table first": {
    files: { "z.sql": "DROP TABLE v;\nCREATE VIEW v AS SELECT id FROM t;" },
    sql: "DELETE FROM v;",
  },
});
