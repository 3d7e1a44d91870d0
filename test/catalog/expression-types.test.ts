import { describe, expect, it } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { resolveColumn, typeOf } from "../../src/catalog/expression-types.js";

const SCHEMA = `CREATE TABLE emp (id NUMBER(9), name VARCHAR2(30), hired DATE, seen TIMESTAMP, notes CLOB);
CREATE TABLE dept (id CHAR(2), opened DATE);
CREATE VIEW recent (since) AS SELECT hired FROM emp;
CREATE PACKAGE hr AS
  SUBTYPE day IS emp.hired%TYPE;
  TYPE span IS RECORD (first_day day, days PLS_INTEGER);
  TYPE spans IS TABLE OF span;
  FUNCTION today RETURN day;
END;
/
CREATE FUNCTION stamp(n NUMBER) RETURN TIMESTAMP IS BEGIN RETURN NULL; END;
/
`;

/** The argument of the call of `probe` in `sql`. */
function probed(sql: string) {
  const text = SCHEMA + sql;
  const catalog = new Catalog();
  const trees = [...catalog.enterFile("a.sql", text)];
  const call = trees
    .flatMap(({ nodes }) => nodes)
    .find((node) => node.kind === "Call" && node.parts.callee.text === "probe");
  if (call?.kind !== "Call" || !call.parts.arguments[0]) throw new Error(`No probe in ${sql}`);
  catalog.enterStatement(call.tree.body?.start ?? 0);
  return { node: call.parts.arguments[0], catalog };
}

function typeIn(sql: string) {
  const { node, catalog } = probed(sql);
  return typeOf(node, catalog);
}

describe("typeOf", () => {
  it.each([
    ["1", "integer"],
    ["1 / 2", "number"],
    ["1.5d", "float"],
    ["NULL", undefined],
    ["'a' || id", "text"],
    ["'a' || notes", "lob"],
    ["SYSDATE - hired", "number"],
    ["seen - hired", "interval"],
    ["seen + 1", "date"],
    ["seen + INTERVAL '1' DAY", "timestamp"],
    ["hired - unknown", undefined],
    ["unknown + 1", undefined],
    ["TRUNC(hired)", "date"],
    ["TRUNC(unknown)", undefined],
    ["NVL(unknown, SYSDATE)", "date"],
    ["NVL(unknown, '0')", undefined],
    ["DECODE(id, 1, NULL, 2, hired)", "date"],
    ["CASE WHEN id = 1 THEN 1 ELSE id END", "number"],
    ["CAST(name AS RAW(8))", "raw"],
    ["(SELECT MAX(opened) FROM dept)", "date"],
    ["hr.today", "date"],
    ["stamp(1)", "timestamp"],
    ["id IN (1, 2)", "boolean"],
  ])("%s is %s", (expression, family) => {
    expect(typeIn(`SELECT probe(${expression}) FROM emp;`)?.family).toBe(family);
  });

  it.each([
    ["SELECT probe(d.id) FROM emp e JOIN dept d ON 1 = 1", "CHAR(2)"],
    ["SELECT (SELECT probe(name) FROM dept) FROM emp", "VARCHAR2(30)"],
    ["SELECT (SELECT probe(name) FROM elsewhere) FROM emp", undefined],
    ["SELECT probe(x) FROM (SELECT e.*, name x FROM emp e)", "VARCHAR2(30)"],
    ["SELECT 1 FROM emp, (SELECT probe(name) FROM dual)", undefined],
    ["WITH emp (a) AS (SELECT id FROM dept) SELECT probe(a) FROM emp", "CHAR(2)"],
    ["WITH r (a) AS (SELECT a FROM r) SELECT probe(a) FROM r", undefined],
    ["SELECT probe(since) FROM recent", "DATE"],
    ["SELECT hired AS id FROM emp ORDER BY probe(id)", "DATE"],
    ["UPDATE emp SET name = probe(id)", "NUMBER(9)"],
    ["MERGE INTO emp e USING dept d ON (probe(d.id) = 1) WHEN MATCHED THEN UPDATE SET name = 1", "CHAR(2)"],
    ["CREATE INDEX i ON emp (probe(name))", "VARCHAR2(30)"],
    ["CREATE TABLE x (a RAW(4), CHECK (probe(a) = 1))", "RAW(4)"],
    ["ALTER TABLE emp ADD CHECK (probe(seen) = 1)", "TIMESTAMP"],
    ["CREATE TRIGGER g BEFORE INSERT ON emp FOR EACH ROW BEGIN probe(:NEW.name); END", "VARCHAR2(30)"],
    ["DECLARE r emp%ROWTYPE; BEGIN probe(r.id); END", "NUMBER(9)"],
    ["DECLARE s hr.spans; BEGIN probe(s(1).first_day); END", "DATE"],
    ["DECLARE CURSOR c IS SELECT * FROM dept; BEGIN FOR r IN c LOOP probe(r.id); END LOOP; END", "CHAR(2)"],
    ["BEGIN FOR r IN (SELECT seen s FROM emp) LOOP probe(r.s); END LOOP; END", "TIMESTAMP"],
    ["DECLARE name DATE; BEGIN DELETE emp WHERE probe(name) = 1; END", "VARCHAR2(30)"],
    ["DECLARE name DATE; BEGIN INSERT INTO emp (hired) VALUES (probe(name)); END", "DATE"],
  ])("%s finds %s", (sql, declaration) => {
    expect(typeIn(`${sql};`)?.declaration?.text).toBe(declaration);
  });

  it("types a chain that is too long to recurse into", () => {
    expect(typeIn(`SELECT probe(hired${" + id".repeat(20_000)}) FROM emp;`)?.family).toBe("date");
  });
});

it("resolveColumn gives the table and the item of the FROM clause", () => {
  const { node, catalog } = probed("SELECT probe(opened) FROM emp, dept d;");
  const column = node.kind === "Name" ? resolveColumn(node, catalog) : undefined;
  expect([column?.table?.name, column?.facts?.name, column?.source?.text]).toEqual(["DEPT", "OPENED", "dept d"]);
});
