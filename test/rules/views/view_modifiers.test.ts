import viewModifiers from "../../../rules/views/view_modifiers.js";
import { testRule } from "../../support/rule-tester.js";

testRule(viewModifiers, {
  "removes several words": {
    sql: "CREATE OR REPLACE FORCE EDITIONABLE VIEW v AS SELECT id FROM t;",
    finds: [["note", "FORCE EDITIONABLE"]],
    becomes: "CREATE OR REPLACE VIEW v AS SELECT id FROM t;",
  },
  "removes words that start a line": {
    sql: `CREATE
NO FORCE VIEW v AS SELECT id FROM t;`,
    finds: [["note", "NO FORCE"]],
    becomes: `CREATE
 VIEW v AS SELECT id FROM t;`,
  },
  "converts a synonym": {
    sql: "CREATE NONEDITIONABLE SYNONYM s FOR t;",
    finds: [["note", "NONEDITIONABLE"]],
    becomes: "CREATE SYNONYM s FOR t;",
  },
  "turns IF NOT EXISTS into OR REPLACE": {
    sql: "CREATE VIEW IF NOT EXISTS v AS SELECT id FROM t;",
    finds: [["warning", "IF NOT EXISTS"]],
    becomes: "CREATE OR REPLACE VIEW v AS SELECT id FROM t;",
  },
  "refuses a view that comes before its table": {
    sql: `CREATE FORCE VIEW v AS SELECT id FROM t;
CREATE TABLE t (id NUMBER);`,
    finds: [["error", "FORCE"]],
    says: "t is created later",
  },
  "is an error when ignored": {
    set: { view_modifiers: "ignore" },
    sql: "CREATE FORCE VIEW v AS SELECT id FROM t;",
    finds: [["error", "FORCE"]],
  },
  "passes a plain view": {
    sql: "CREATE OR REPLACE VIEW v AS SELECT id FROM t;",
  },
});
