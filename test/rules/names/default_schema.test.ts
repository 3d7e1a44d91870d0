import { expect, it } from "vitest";
import rule from "../../../rules/names/default_schema.js";
import { convertSoundly, testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "silent by default": { preset: "convert-all", sql: "CREATE TABLE x (a NUMBER);" },
  "a table and what it refers to": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "CREATE TABLE x (a NUMBER DEFAULT ids.NEXTVAL REFERENCES emp);",
    finds: [["note", "x"]],
    becomes: "CREATE TABLE app.x (a NUMBER DEFAULT app.ids.NEXTVAL REFERENCES app.emp);",
  },
  "a function named like a column": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE hr.x (total NUMBER); CREATE FUNCTION total (a NUMBER) RETURN NUMBER IS BEGIN RETURN a; END;",
    },
    sql: "SELECT total(total) FROM hr.x;",
    finds: [["note", "total"]],
    becomes: "SELECT app.total(total) FROM hr.x;",
  },
  "an index goes with its table": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "CREATE INDEX i ON emp (id); DROP INDEX emp_id;",
    finds: [
      ["note", "emp"],
      ["note", "emp_id"],
    ],
    becomes: "CREATE INDEX i ON app.emp (id); DROP INDEX app.emp_id;",
  },
  "references in PL/SQL": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "DECLARE r emp%ROWTYPE; n emp.id%TYPE := one; BEGIN DELETE FROM emp WHERE emp.id = one(); END;",
    finds: [["note", "emp"]],
    becomes:
      "DECLARE r app.emp%ROWTYPE; n app.emp.id%TYPE := app.one; BEGIN DELETE FROM app.emp WHERE emp.id = app.one(); END;",
  },
  "names that something nearer hides": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "DECLARE one NUMBER; BEGIN WITH emp AS (SELECT one id FROM dual) SELECT id INTO one FROM emp; END;",
  },
  "objects of other schemas, and unknown ones": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "SELECT * FROM hr.emp, dept, other, emp@remote;",
  },
  "a comment on a column": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "COMMENT ON COLUMN emp.id IS 'key';",
    finds: [["note", "emp"]],
    becomes: "COMMENT ON COLUMN app.emp.id IS 'key';",
  },
  "a renamed table": {
    set: { default_schema: "app" },
    files: {
      "a.sql":
        "CREATE TABLE emp (id NUMBER); CREATE SEQUENCE ids; CREATE INDEX emp_id ON emp (id); CREATE TABLE hr.dept (id NUMBER); CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;",
    },
    sql: "RENAME emp TO staff; SELECT id FROM staff;",
    finds: [
      ["note", "emp"],
      ["note", "staff"],
    ],
    becomes: "RENAME app.emp TO staff; SELECT id FROM app.staff;",
  },
});

it("gives the schema to an identity's sequence too", () => {
  const sql = "CREATE TABLE x (id NUMBER GENERATED ALWAYS AS IDENTITY);";
  const { converted } = convertSoundly({ "m.sql": sql }, { set: { default_schema: "app" } });
  expect(converted).toMatch(/CREATE SEQUENCE app\.x_id_seq[^]*OWNED BY app\.x\.id/);
});
