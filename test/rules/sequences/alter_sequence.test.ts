import { expect, it } from "vitest";
import rule from "../../../rules/sequences/alter_sequence.js";
import sequenceOptions from "../../../rules/sequences/sequence_options.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "two rules that each remove an option leave no empty ALTER": {
    sql: "ALTER SEQUENCE s CACHE 50 NOORDER;",
    alongside: [sequenceOptions],
    finds: [["warning", "CACHE 50"]],
    becomes:
      "/* gaussdb-lint sequence_options: ALTER SEQUENCE s / * gaussdb-lint alter_sequence: CACHE 50 * / NOORDER; */",
  },
  "a new step is an error": {
    target: "centralized 8.1",
    sql: "ALTER SEQUENCE s INCREMENT BY 5;",
    finds: [["error", "INCREMENT BY 5"]],
  },
  "openGauss takes it": { target: "opengauss-6", sql: "ALTER SEQUENCE s INCREMENT BY 5 CYCLE RESTART START WITH 3;" },
  "MAXVALUE and CACHE are fine": { target: "centralized 8.1", sql: "ALTER SEQUENCE s MAXVALUE 99 CACHE 5;" },
  "but not MAXVALUE from PL/SQL": {
    target: "centralized 8.1",
    sql: "BEGIN EXECUTE IMMEDIATE 'ALTER SEQUENCE s MAXVALUE 99'; END;",
    finds: [["error", "MAXVALUE 99"]],
  },
  "nor CACHE on distributed": {
    sql: "ALTER SEQUENCE s MAXVALUE 99 CACHE 5;",
    finds: [["warning", "CACHE 5"]],
    becomes: "ALTER SEQUENCE s MAXVALUE 99 /* gaussdb-lint alter_sequence: CACHE 5 */;",
  },
  "a restart spells the name as GaussDB knows it": {
    sql: 'ALTER SEQUENCE "HR".offset RESTART START WITH 7;',
    finds: [["note", "RESTART"]],
    becomes: "SELECT setval('hr.\"offset\"', 7, false);",
  },
  "a bare RESTART goes to MINVALUE": {
    target: "opengauss-6",
    files: { "a.sql": "CREATE SEQUENCE s MINVALUE 3 START WITH 50;" },
    sql: "ALTER SEQUENCE s RESTART;",
    finds: [["note", "RESTART"]],
    becomes: "ALTER SEQUENCE s RESTART WITH 3;",
  },
  "which must be known": { sql: "ALTER SEQUENCE s RESTART;", finds: [["error", "RESTART"]] },
  "ignore is an error": {
    set: { alter_sequence: "ignore" },
    sql: "ALTER SEQUENCE s RESTART START WITH 7;",
    finds: [["error", "RESTART"]],
  },
});

it("restarts where Oracle does", async () => {
  const script = "CREATE SEQUENCE s MINVALUE 3 START WITH 50; ALTER SEQUENCE s RESTART; SELECT nextval('s');";
  expect(await runOnPostgres(lint(script, { rules: [rule] }).converted)).toEqual([[3]]);
});
