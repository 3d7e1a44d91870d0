import viewClauses from "../../../rules/views/view_clauses.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewClauses, {
  "comments a constraint out, with its comma": {
    sql: "CREATE VIEW v (a, PRIMARY KEY (a) RELY DISABLE NOVALIDATE) AS SELECT id FROM t;",
    finds: [["note", "PRIMARY KEY (a) RELY DISABLE NOVALIDATE"]],
    becomes:
      "CREATE VIEW v (a /* gaussdb-lint view_clauses: PRIMARY KEY (a) RELY DISABLE NOVALIDATE */) AS SELECT id FROM t;",
  },
  "warns of BEQUEATH DEFINER where a stored function is called": {
    sql: "CREATE VIEW v BEQUEATH DEFINER AS SELECT pay.net(id) n FROM t;",
    finds: [["warning", "BEQUEATH DEFINER"]],
    becomes: "CREATE VIEW v /* gaussdb-lint view_clauses: BEQUEATH DEFINER */ AS SELECT pay.net(id) n FROM t;",
  },
  "only notes it elsewhere": {
    sql: "CREATE VIEW v BEQUEATH DEFINER AS SELECT id FROM t;",
    finds: [["note", "BEQUEATH DEFINER"]],
    becomes: "CREATE VIEW v /* gaussdb-lint view_clauses: BEQUEATH DEFINER */ AS SELECT id FROM t;",
  },
  "comments the name of a check option out": {
    sql: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION CONSTRAINT c;",
    finds: [["note", "CONSTRAINT c"]],
    becomes: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION /* gaussdb-lint view_clauses: CONSTRAINT c */;",
  },
  "comments compilation out": {
    sql: `ALTER VIEW v COMPILE;
ALTER SYNONYM s COMPILE;`,
    finds: [
      ["note", "COMPILE"],
      ["note", "COMPILE"],
    ],
    becomes: `/* gaussdb-lint view_clauses: ALTER VIEW v COMPILE; */
/* gaussdb-lint view_clauses: ALTER SYNONYM s COMPILE; */`,
  },
  "keeps DROP from cascading to other views": {
    sql: "DROP VIEW v CASCADE CONSTRAINTS;",
    finds: [["note", "CASCADE CONSTRAINTS"]],
    becomes: "DROP VIEW v /* gaussdb-lint view_clauses: CASCADE CONSTRAINTS */;",
  },
  "refuses READ ONLY": {
    sql: "ALTER VIEW v READ ONLY;",
    finds: [["error", "READ ONLY"]],
  },
  "passes a table": {
    sql: "DROP TABLE t CASCADE CONSTRAINTS;",
  },
});
